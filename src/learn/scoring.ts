import type { Message } from './features.js';
import { NumberedPlaces, Rows, sums } from './rows.js';
import { UNSEEN, type WordFeatures } from './vocabulary.js';
import type { WeightTable } from './weights.js';

/**
 * Adds to each intent's score the dot product of its column and the message. Most of a message's features are
 * character grams, so what a word's grams add up to is remembered.
 */
export function createScorer(
  weights: WeightTable,
  idf: Float32Array,
): (scores: Float64Array, message: Message) => void {
  const { intentCount, starts, values } = weights;
  const total = sums.subarray(0, intentCount);
  const fullRows = new Rows(
    (id: number) => values.subarray(starts[id], starts[id + 1]),
    new NumberedPlaces(starts.length),
  );
  const [paused, wordSum] = [new Float64Array(intentCount), new Float64Array(intentCount)];
  const wordRows = new Rows(({ grams }: WordFeatures) => {
    // This runs while a message is being added up.
    paused.set(total);
    total.fill(0);
    for (const id of grams) if (id !== UNSEEN) addFeature(id, idf[id]!);
    wordSum.set(total);
    total.set(paused);
    return wordSum;
  });

  function addFeature(id: number, factor: number): void {
    const start = starts[id]!;
    const end = starts[id + 1]!;
    if (end - start === intentCount) fullRows.addToSums(id, intentCount, factor);
    else for (let at = start; at < end; at += 2) total[values[at]! | 0]! += factor * values[at + 1]!;
  }

  return (scores, { ids, values: factors, words, grams }) => {
    const { from, to, scale, repeats } = grams;
    total.set(scores);
    for (let at = 0; at < from; at++) addFeature(ids[at]!, factors[at]!);
    for (let at = to; at < ids.length; at++) addFeature(ids[at]!, factors[at]!);
    if (from < to) for (const word of words) wordRows.addToSums(word, intentCount, scale);
    // The words have added a gram in full each time it occurs, but its weight grows more slowly than that.
    for (const { at, count } of repeats) addFeature(ids[at]!, factors[at]! - scale * count * idf[ids[at]!]!);
    scores.set(total);
  };
}
