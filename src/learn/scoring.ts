import type { Message } from './features.js';
import { UNSEEN, type WordFeatures } from './vocabulary.js';
import { addProducts, type WeightTable } from './weights.js';

/** How many scores are remembered, over all words. */
const CACHED_SCORES = 2 ** 19;
const CACHED_WORDS = 5000;

/**
 * Adds a message's dot products to the scores, as `addProducts` would. Most of a message's features are character
 * grams, so what a word's grams add up to is remembered.
 */
export function createScorer(
  weights: WeightTable,
  idf: Float32Array,
): (scores: Float64Array, message: Message) => void {
  const { intentCount } = weights;
  const capacity = Math.min(CACHED_WORDS, Math.ceil(CACHED_SCORES / intentCount));
  const starts = new Map<WordFeatures, number>();
  const sums = new Float32Array(capacity * intentCount);
  const sum = new Float64Array(intentCount);

  function remember(word: WordFeatures): number {
    if (starts.size === capacity) starts.clear();
    const start = starts.size * intentCount;
    const ids = word.grams.filter((id) => id !== UNSEEN);
    addProducts(sum.fill(0), weights, { ids, values: ids.map((id) => idf[id]!) });
    sums.set(sum, start);
    starts.set(word, start);
    return start;
  }

  return (scores, message) => {
    const { from, to, scale, words, repeats } = message.grams;
    addProducts(scores, weights, message, 0, from);
    addProducts(scores, weights, message, to);
    if (from === to) return;
    for (const word of words) addRow(scores, sums, starts.get(word) ?? remember(word), scale);
    // The words have added a gram in full each time it occurs, but its weight grows more slowly than that.
    const ids = repeats.map(({ at }) => message.ids[at]!);
    const values = repeats.map(({ at, count }) => message.values[at]! - scale * count * idf[message.ids[at]!]!);
    addProducts(scores, weights, { ids, values });
  };
}

function addRow(scores: Float64Array, rows: Float32Array, start: number, factor: number): void {
  for (let at = 0; at < scores.length; at++) scores[at]! += factor * rows[start + at]!;
}
