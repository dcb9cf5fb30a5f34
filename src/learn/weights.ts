import type { FeatureVector } from './feature-table.js';

/**
 * A sparse table of features by intents. Feature `f` owns the positions from `starts[f]` up to `starts[f + 1]` of
 * `values`. A crowded row has a weight for every intent. Any other is shorter, and holds pairs of an intent and its
 * weight, side by side because reading memory is most of the cost.
 */
export interface WeightTable {
  readonly intentCount: number;
  readonly starts: Int32Array;
  readonly values: Float32Array;
}

/** Feature ids, and a factor for each. */
interface Terms {
  readonly ids: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** A row with this share of the intents is faster to read when full. Below a half, so that pairs never fill one. */
const CROWDED = 0.4;

/** Turns one vector an intent into a table, so that a message reads only the rows of its own features. */
export function tabulateWeights(vectors: readonly FeatureVector[], featureCount: number): WeightTable {
  const intentCount = vectors.length;
  const starts = new Int32Array(featureCount + 1);
  for (const { ids } of vectors) for (let at = 0; at < ids.length; at++) starts[ids[at]! + 1]!++;
  for (let id = 0; id < featureCount; id++) {
    const size = starts[id + 1]!;
    starts[id + 1] = starts[id]! + (size >= CROWDED * intentCount ? intentCount : 2 * size);
  }

  const free = starts.slice();
  const values = new Float32Array(starts[featureCount]!);
  const isFull = (id: number) => starts[id + 1]! - starts[id]! === intentCount;
  vectors.forEach((vector, intent) => {
    for (let index = 0; index < vector.ids.length; index++) {
      const id = vector.ids[index]!;
      if (!isFull(id)) values[free[id]!++] = intent;
      values[isFull(id) ? starts[id]! + intent : free[id]!++] = vector.values[index]!;
    }
  });
  return { intentCount, starts, values };
}

/** Adds to each intent's score the dot product of its column and the message, or a stretch of it. */
export function addProducts(
  scores: Float64Array,
  table: WeightTable,
  message: Terms,
  from = 0,
  to = message.ids.length,
): void {
  const { intentCount, starts, values } = table;
  // Full rows wait until there are four, which then share one pass over the scores.
  const waiting = [0, 0, 0, 0];
  const factors = [0, 0, 0, 0];
  let count = 0;
  for (let index = from; index < to; index++) {
    const id = message.ids[index]!;
    const factor = message.values[index]!;
    const start = starts[id]!;
    const end = starts[id + 1]!;
    if (end - start < intentCount) {
      for (let at = start; at < end; at += 2) scores[values[at]! | 0]! += factor * values[at + 1]!;
      continue;
    }
    waiting[count] = start;
    factors[count] = factor;
    count = (count + 1) % 4;
    if (count === 0) addFourRows(scores, values, waiting, factors);
  }
  if (count > 0) addFourRows(scores, values, waiting, factors.fill(0, count));
}

function addFourRows(scores: Float64Array, values: Float32Array, starts: number[], factors: number[]): void {
  const a = starts[0]!;
  const b = starts[1]!;
  const c = starts[2]!;
  const d = starts[3]!;
  const timesA = factors[0]!;
  const timesB = factors[1]!;
  const timesC = factors[2]!;
  const timesD = factors[3]!;
  for (let at = 0; at < scores.length; at++) {
    scores[at]! +=
      timesA * values[a + at]! + timesB * values[b + at]! + (timesC * values[c + at]! + timesD * values[d + at]!);
  }
}
