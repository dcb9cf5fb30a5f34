import type { FeatureVector } from './table.js';

/**
 * A sparse table of features by intents. Feature `f` owns the positions from `starts[f]` up to `starts[f + 1]` of
 * `intents` (ascending) and `values`. A crowded row is filled up with zeros, so that it can be read by position.
 */
export interface WeightTable {
  readonly intentCount: number;
  readonly starts: Int32Array;
  readonly intents: Int32Array;
  readonly values: Float32Array;
}

/** Feature ids, and a factor for each. */
interface Terms {
  readonly ids: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** A row with this share of the intents is faster to read when full. */
const CROWDED = 0.4;

/** Turns one vector an intent into a table, so that a message reads only the rows of its own features. */
export function tabulateWeights(vectors: readonly FeatureVector[], featureCount: number): WeightTable {
  const intentCount = vectors.length;
  const starts = new Int32Array(featureCount + 1);
  for (const { ids } of vectors) for (let at = 0; at < ids.length; at++) starts[ids[at]! + 1]!++;
  for (let id = 0; id < featureCount; id++) {
    const size = starts[id + 1]!;
    starts[id + 1] = starts[id]! + (size >= CROWDED * intentCount ? intentCount : size);
  }

  const free = starts.slice();
  const intents = new Int32Array(starts[featureCount]!);
  const values = new Float32Array(intents.length);
  const isFull = (id: number) => starts[id + 1]! - starts[id]! === intentCount;
  const everyIntent = Int32Array.from(vectors.keys());
  for (let id = 0; id < featureCount; id++) if (isFull(id)) intents.set(everyIntent, starts[id]);
  vectors.forEach((vector, intent) => {
    for (let index = 0; index < vector.ids.length; index++) {
      const id = vector.ids[index]!;
      const at = isFull(id) ? starts[id]! + intent : free[id]!++;
      intents[at] = intent;
      values[at] = vector.values[index]!;
    }
  });
  return { intentCount, starts, intents, values };
}

/** Adds to each intent's score the dot product of its column and the message, or a stretch of it. */
export function addProducts(
  scores: Float64Array,
  table: WeightTable,
  message: Terms,
  from = 0,
  to = message.ids.length,
): void {
  const { intentCount, starts, intents, values } = table;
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
      for (let at = start; at < end; at++) scores[intents[at]!]! += factor * values[at]!;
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
