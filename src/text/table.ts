/** A text as a sparse vector: `values[i]` belongs to feature `ids[i]`. */
export interface FeatureVector {
  readonly ids: Int32Array;
  readonly values: Float32Array;
}

/** A hash table of features for each intent, so that comparing a message with one intent reads little memory. */
export type FeatureTable = readonly FeatureVector[];

const EMPTY = -1;

export function tabulate(vectors: readonly FeatureVector[]): FeatureTable {
  return vectors.map((vector) => {
    // A power of two, at most half full.
    const capacity = 2 ** Math.ceil(Math.log2(2 * vector.ids.length + 2));
    const ids = new Int32Array(capacity).fill(EMPTY);
    const values = new Float32Array(capacity);
    for (let at = 0; at < vector.ids.length; at++) {
      const slot = slotOf(ids, vector.ids[at]!);
      ids[slot] = vector.ids[at]!;
      values[slot] = vector.values[at]!;
    }
    return { ids, values };
  });
}

export function lookUp(table: FeatureTable, feature: number, intent: number): number {
  const { ids, values } = table[intent]!;
  return values[slotOf(ids, feature)]!;
}

/** Where the feature is, or else where it would go. */
function slotOf(ids: Int32Array, feature: number): number {
  const mask = ids.length - 1;
  let slot = Math.imul(feature, 0x9e3779b1) >>> Math.clz32(mask);
  while (ids[slot] !== feature && ids[slot] !== EMPTY) slot = (slot + 1) & mask;
  return slot;
}

/** Adds up each list of vectors. */
export function sumEach(lists: readonly (readonly FeatureVector[])[], featureCount: number): FeatureVector[] {
  const sums = new Float64Array(featureCount);
  const met = new Int32Array(featureCount);
  return lists.map((vectors) => {
    let size = 0;
    for (const { ids, values } of vectors) {
      for (let at = 0; at < ids.length; at++) {
        const id = ids[at]!;
        if (sums[id] === 0) met[size++] = id;
        sums[id]! += values[at]!;
      }
    }
    const values = new Float32Array(size);
    for (let at = 0; at < size; at++) {
      values[at] = sums[met[at]!]!;
      sums[met[at]!] = 0;
    }
    return { ids: met.slice(0, size), values };
  });
}
