/** A text as a sparse vector: `values[i]` belongs to feature `ids[i]`. */
export interface FeatureVector {
  readonly ids: Int32Array;
  readonly values: Float32Array;
}

/**
 * A sparse table of features by intents. Feature `f` owns the positions from `starts[f]` up to `starts[f + 1]` of
 * `intents` (ascending) and `values`.
 */
export interface FeatureTable {
  readonly starts: Int32Array;
  readonly intents: Int32Array;
  readonly values: Float32Array;
}

/** Turns one vector an intent into a table, so that a message reads only the rows of its own features. */
export function tabulate(vectors: readonly FeatureVector[], featureCount: number): FeatureTable {
  const starts = new Int32Array(featureCount + 1);
  for (const { ids } of vectors) for (let at = 0; at < ids.length; at++) starts[ids[at]! + 1]!++;
  for (let id = 0; id < featureCount; id++) starts[id + 1]! += starts[id]!;

  const free = starts.slice();
  const intents = new Int32Array(starts[featureCount]!);
  const values = new Float32Array(intents.length);
  vectors.forEach((vector, intent) => {
    for (let index = 0; index < vector.ids.length; index++) {
      const at = free[vector.ids[index]!]!++;
      intents[at] = intent;
      values[at] = vector.values[index]!;
    }
  });
  return { starts, intents, values };
}

/** Adds to each intent's score the dot product of its column and the message. */
export function addProducts(scores: Float64Array, table: FeatureTable, message: FeatureVector): void {
  const { starts, intents, values } = table;
  for (let index = 0; index < message.ids.length; index++) {
    const id = message.ids[index]!;
    const value = message.values[index]!;
    for (let at = starts[id]!, end = starts[id + 1]!; at < end; at++) scores[intents[at]!]! += value * values[at]!;
  }
}

export function lookUp({ starts, intents, values }: FeatureTable, feature: number, intent: number): number {
  let low = starts[feature]!;
  let high = starts[feature + 1]!;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (intents[middle] === intent) return values[middle]!;
    if (intents[middle]! < intent) low = middle + 1;
    else high = middle;
  }
  return 0;
}

/** Adds up each list of vectors. */
export function sumEach(lists: readonly (readonly FeatureVector[])[], featureCount: number): FeatureVector[] {
  const sums = new Float64Array(featureCount);
  return lists.map((vectors) => {
    const met: number[] = [];
    for (const { ids, values } of vectors) {
      for (let at = 0; at < ids.length; at++) {
        const id = ids[at]!;
        if (sums[id] === 0) met.push(id);
        sums[id]! += values[at]!;
      }
    }
    const values = new Float32Array(met.map((id) => sums[id]!));
    for (const id of met) sums[id] = 0;
    return { ids: new Int32Array(met), values };
  });
}
