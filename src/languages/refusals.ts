import { normalizeCharacters } from '../text/normalize.js';
import { splitWords } from '../text/tokens.js';
import { perWord } from '../text/word-cache.js';
import { functionWords, languageOf } from './index.js';
import type { Patterns, RefusalWords } from './language.js';
import { createStemmer } from './stem.js';

/** A stretch of a message that turns something down. */
export interface Refusal {
  /** "don't cancel it", "I don't want this order", or "rather than a refund". */
  readonly kind: 'act' | 'thing' | 'alternative';
  /** The words that refuse: "don't". */
  readonly cue: string;
  /** What is refused: "cancel it". */
  readonly object: string;
  /** The stem of the word that says most about it. "Don't do that" has none. */
  readonly key: string | undefined;
  readonly start: number;
  readonly end: number;
}

const KINDS = ['act', 'thing', 'alternative'] as const;
/** Scripts without spaces have no edges to their words. */
const LETTER = "[a-zà-öø-ÿœа-яё']";
const EDGE = `(?:(?<!${LETTER})|(?!${LETTER}))`;
const PUNCTUATION = '[,;:!?()\\n…—–，。；！？]|\\.(?!\\d)| - ';

/** The source of a regular expression that matches any of these as whole words. */
export const wholeWords = (patterns: Patterns): string => `${EDGE}(?:${patterns.join('|') || '(?!)'})${EDGE}`;

/** Reads the refusals of one language. */
export class RefusalReader {
  readonly #cues: readonly RegExp[];
  readonly #anyCue: RegExp;
  readonly #clauseEnd: RegExp;
  readonly #empty: ReadonlySet<string>;
  readonly #endings: ReadonlySet<string>;
  readonly #stem: (word: string) => string;

  constructor(
    readonly words: RefusalWords,
    language: string,
  ) {
    const { acts, things, alternatives, breaks, light = [], stops, ends } = words;
    // No cue begins with a space, and saying so spares every pattern a try at the end of each word.
    const cue = (patterns: Patterns): string => `(?! )${wholeWords(patterns)}`;
    this.#cues = [acts, things, alternatives].map((patterns) => new RegExp(cue(patterns), 'gi'));
    this.#anyCue = new RegExp(cue([...acts, ...things, ...alternatives]));
    this.#clauseEnd = new RegExp(`${PUNCTUATION}|(?<=\\S ?)${wholeWords(breaks)}`, 'i');
    this.#empty = new Set([...functionWords(language), ...light]);
    this.#stem = perWord(createStemmer(language));
    this.#endings = new Set([...stops, ...ends].map(this.#stem));
  }

  /** The refusals in a text whose characters are normalised, in order. */
  find(text: string): Refusal[] {
    // Most negations are complaints, and one pass that need not fold case is the quickest way to tell.
    if (!this.words.hint.test(text) || !this.#anyCue.test(text.toLowerCase())) return [];
    const cues: { kind: Refusal['kind']; hit: RegExpExecArray }[] = [];
    KINDS.forEach((kind, at) => {
      // Not `matchAll`, which copies the expression, and may then compile it again.
      for (let hit; (hit = this.#cues[at]!.exec(text));) {
        cues.push({ kind, hit });
        if (hit[0] === '') this.#cues[at]!.lastIndex++;
      }
    });
    const found: Refusal[] = [];
    for (const { kind, hit } of cues.sort((a, b) => a.hit.index - b.hit.index)) {
      if (hit.index < (found.at(-1)?.end ?? 0)) continue;
      const [cue, ...inside] = hit;
      const after = text.slice(hit.index + cue.length);
      const tail = after.slice(0, this.#clauseEnd.exec(after)?.index);
      const object = [...inside, tail].join(' ').replace(/\s+/g, ' ').trim();
      const end = hit.index + cue.length + tail.length;
      if (object) found.push({ ...this.#gist(kind, object), cue: cue.trim(), object, start: hit.index, end });
    }
    return found;
  }

  /** The stems of the words that say something. */
  stems(text: string): string[] {
    return splitWords(text)
      .filter((word) => !this.#empty.has(word))
      .map(this.#stem);
  }

  /** Whether this is the stem of a word such as "cancel". */
  isEnding(stem: string | undefined): boolean {
    return stem !== undefined && this.#endings.has(stem);
  }

  #gist(given: Refusal['kind'], object: string): Pick<Refusal, 'kind' | 'key'> {
    const { light, indefinite, prepositions } = this.words;
    const all = splitWords(object);
    const opensLightly = light?.includes(all[0] ?? '') ?? false;
    const stems = this.stems(object);
    const ending = stems.find((stem) => this.isEnding(stem));
    if (given === 'alternative') return { kind: given, key: ending ?? stems[0] };
    if (ending) return { kind: 'act', key: ending };
    if (given === 'act' && !opensLightly) return { kind: given, key: stems[0] };
    // "Don't send me emails" is about the emails, and "my table for two" about the table.
    const first = all.findIndex((word) => !this.#empty.has(word));
    const cut = all.findIndex((word, at) => at > first && prepositions?.includes(word));
    const phrase = cut < 0 ? all : all.slice(0, cut);
    const key = this.stems(phrase.join(' ')).at(-1);
    // "I don't need a table" declines one, and gives up none.
    return { kind: phrase.some((word) => indefinite?.includes(word)) ? 'act' : 'thing', key };
  }
}

/** The refusals in a message, with the text that they lie in. */
export interface Refusals {
  readonly reader: RefusalReader;
  readonly text: string;
  readonly refusals: Refusal[];
}

const readers = new Map<string, RefusalReader>();

/** Most messages cost one short regular expression. */
export function refusalsIn(message: string, language: string): Refusals | undefined {
  const words = languageOf(language).refusals;
  if (!words?.hint.test(message)) return undefined;
  let reader = readers.get(language);
  if (!reader) readers.set(language, (reader = new RefusalReader(words, language)));
  const text = normalizeCharacters(message);
  const refusals = reader.find(text);
  return refusals.length > 0 ? { reader, text, refusals } : undefined;
}
