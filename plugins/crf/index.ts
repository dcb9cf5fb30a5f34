import {
  defineTagger,
  SetupError,
  wordMeanings,
  type Mark,
  type MarkedExample,
  type WordMeanings,
} from 'repartee/plugin';
import { addMeaning, addRows, bestTags, type Weights } from './chain.js';
import { featuresOf, keyOf, type Memory } from './features.js';
import { train } from './train.js';
import { wordsOf, type Word } from './words.js';

interface Model {
  readonly slots: readonly string[];
  readonly memory: Memory;
  /** Each feature's row of weights. */
  readonly rows: Map<number, number>;
  readonly weights: Weights;
}

/** Finds values by the words in and around them, their shapes and meanings, and what the bot's types find there. */
export const crf = defineTagger({
  name: 'crf',
  learn(examples, options, host) {
    const [unknown] = Object.keys(options);
    if (unknown !== undefined) throw new SetupError(`crf has no option ${JSON.stringify(unknown)}. It takes none.`);
    if (examples.length === 0) return { tag: () => [] };
    const meanings = wordMeanings(host.language);
    const meaningOf = (word: string) => meanings?.of(word);
    const { slots, memory, rows, weights } = host.saved(`1/${meanings?.version}`, () =>
      fit(examples, meaningOf, meanings?.dimensions ?? 0, (fraction) => host.progress(fraction)),
    );
    return {
      tag(input) {
        const words = wordsOf(input.text);
        if (words.length === 0) return [];
        const scores = new Float64Array(words.length * weights.tags);
        featuresOf(input, words, meaningOf, memory).forEach(({ own, around, vector }, at) => {
          const known: number[] = [];
          for (const feature of own.concat(around)) {
            const row = rows.get(feature);
            if (row !== undefined) known.push(row);
          }
          addRows(scores, at * weights.tags, weights, known);
          if (vector) addMeaning(scores, at * weights.tags, weights, vector);
        });
        return marksOf(bestTags(scores, weights), words, slots);
      },
    };
  },
});

function marksOf(tags: readonly number[], words: readonly Word[], slots: readonly string[]): Mark[] {
  return tags.flatMap((tag, first) => {
    if (tag % 2 === 0) return [];
    let last = first;
    while (tags[last + 1] === tag + 1) last++;
    return { slot: slots[(tag - 1) / 2]!, start: words[first]!.start, end: words[last]!.end };
  });
}

function fit(
  given: readonly MarkedExample[],
  meaningOf: WordMeanings['of'],
  dimensions: number,
  progress: (fraction: number) => void,
): Model {
  // Sorted, so that the order in which they were written makes no difference.
  const keyed = given.map((example) => ({
    example,
    key: JSON.stringify([example.text, example.asked, example.marks]),
  }));
  const examples = keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ example }) => example);
  const slots = [...new Set(examples.flatMap(({ marks }) => marks.map(({ slot }) => slot)))].sort();
  const memory: Memory = new Map();
  const tagged = examples.map((example) => {
    const words = wordsOf(example.text);
    const tags = words.map(() => 0);
    const keys = new Set<number>();
    for (const { slot, start, end } of example.marks) {
      const inside = words.filter((word) => word.start < end && word.end > start);
      const index = slots.indexOf(slot);
      inside.forEach((word, at) => (tags[words.indexOf(word)] = 2 * index + (at === 0 ? 1 : 2)));
      const key = keyOf(inside);
      const counts = memory.get(key) ?? new Map<number, number>();
      if (!keys.has(key)) memory.set(key, counts.set(index, (counts.get(index) ?? 0) + 1));
      keys.add(key);
    }
    return { example, words, tags, keys };
  });
  const rows = new Map<number, number>();
  const rowsOf = (features: readonly number[]): Int32Array =>
    new Int32Array(features.map((feature) => rows.get(feature) ?? rows.set(feature, rows.size).size - 1));
  const lessons = tagged.map(({ example, words, tags, keys }) =>
    featuresOf(example, words, meaningOf, memory, keys).map(({ own, around, vector }, at) => ({
      own: rowsOf(own),
      around: rowsOf(around),
      vector,
      tag: tags[at]!,
    })),
  );
  return { slots, memory, rows, weights: train(lessons, 2 * slots.length + 1, rows.size, dimensions, progress) };
}
