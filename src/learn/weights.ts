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
