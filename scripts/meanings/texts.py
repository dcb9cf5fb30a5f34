"""The words of the table, and the texts from which it learns them."""
import hashlib
import json
import random
import re
from collections import Counter
from pathlib import Path

HERE = Path(__file__).parent
SPOKEN_WORDS = 27_000
MADE_UP_MESSAGES = 130_000
# A topic's message counts as this many other texts: more if nearly every bot has that topic.
TOPIC_WEIGHT = 6
COMMON_TOPIC_WEIGHT = 30
# As splitWords in src/text/tokens.ts.
WORD = re.compile(r"[a-z\d]+(?:(?<=n)'t(?![a-z\d]))?|(?<=[a-z])'(?:s|m|d|re|ve|ll)(?![a-z\d])")


def words_of(text):
    return WORD.findall(text.lower())


def read_frequencies(subtlex: Path):
    counts = Counter()
    for entry in json.loads((subtlex / 'index.json').read_text()):
        if entry['word'].isascii() and entry['word'].isalpha():
            counts[entry['word'].lower()] += entry['count']
    return counts


def choose_words(frequencies, model: Path):
    """The commonest spoken words, and the encoder's whole words, which bring those of the web."""
    pieces = json.loads((model / 'tokenizer.json').read_text())['model']['vocab']
    written = [piece for piece in pieces if re.fullmatch(r'[a-z]{2,}|\d{1,2}', piece)]
    return list(dict.fromkeys([word for word, _ in frequencies.most_common(SPOKEN_WORDS)] + written))


def read_wordnet(wordnet: Path):
    """Gives the example sentences, and for each part of speech its entries with how often they were met."""
    examples = []
    for part in ('noun', 'verb', 'adj', 'adv'):
        for line in (wordnet / f'dict/data.{part}').read_text().splitlines():
            examples += re.findall(r'"([^"]+)"', line.partition(' | ')[2])
    entries = {'noun': Counter(), 'verb': Counter(), 'adj': Counter()}
    for line in (wordnet / 'dict/index.sense').read_text().splitlines():
        key, _, _, met = line.split()
        lemma, _, sense = key.partition('%')
        part = {'1': 'noun', '2': 'verb', '3': 'adj', '5': 'adj'}.get(sense[0])
        if part:
            entries[part][lemma.replace('_', ' ')] += int(met) + 0.2
    return [text.lower() for text in examples if 2 <= len(words_of(text)) <= 12], entries


def made_up_messages(words, frequencies, entries):
    """Chat-shaped texts: the frames of frames.txt, filled with words drawn by how common they are."""
    draw = random.Random(1)
    known = set(words)
    common = {word for word, _ in frequencies.most_common(70)}
    pools = {'word': (words, [(frequencies[word] + 30) ** 0.3 for word in words])}
    for part, counts in entries.items():
        fitting = [entry for entry in counts if entry not in common and all(word in known for word in entry.split())]
        fitting = [entry for entry in fitting if entry.count(' ') == 0 or entry.count(' ') == 1 and counts[entry] > 1]
        pools[part] = (fitting, [(counts[entry] * (frequencies[entry] + 20)) ** 0.38 for entry in fitting])
    drawn = {part: iter(draw.choices(pool, weights, k=3 * MADE_UP_MESSAGES)) for part, (pool, weights) in pools.items()}
    frames = (HERE / 'frames.txt').read_text().splitlines()

    def fill(frame):
        frame = re.sub(r'\(([^()]*)\)', lambda choice: draw.choice(choice[1].split('|')), frame)
        return ' '.join(re.sub(r'\{(\w+)\}', lambda gap: next(drawn[gap[1]]), frame).split())

    return [fill(draw.choice(frames)) for _ in range(MADE_UP_MESSAGES)]


def unseen(texts):
    """Without the texts that by chance are also in a benchmark. left-out.txt has their digests."""
    left_out = set((HERE / 'left-out.txt').read_text().split())
    return [text for text in texts if hashlib.sha256(' '.join(words_of(text)).encode()).hexdigest()[:12] not in left_out]


def read_topics():
    """Each topic's weight and messages. In topics/*.txt, a line that starts with # opens a topic."""
    topics = []
    for file in sorted(HERE.glob('topics/*.txt')):
        for block in re.split(r'^#.*\n', file.read_text(), flags=re.M)[1:]:
            weight = COMMON_TOPIC_WEIGHT if file.stem == 'common' else TOPIC_WEIGHT
            topics.append((weight, [line.lower() for line in block.splitlines() if words_of(line)]))
    return topics
