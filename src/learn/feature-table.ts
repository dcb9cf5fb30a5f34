/** A text as a sparse vector: `values[i]` belongs to feature `ids[i]`. */
export interface FeatureVector {
  readonly ids: Int32Array;
  readonly values: Float32Array;
}

/**
 * A hash table of features for each intent, so that comparing a message with one intent reads little memory. A slot is
 * an id and then the bits of its value.
 */
export type FeatureTable = readonly Int32Array[];

const EMPTY = -1;
const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

export function tabulate(vectors: readonly FeatureVector[]): FeatureTable {
  return vectors.map(({ ids, values }) => {
    // A power of two, at most two thirds full.
    const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * ids.length + 2))).fill(EMPTY);
    for (let at = 0; at < ids.length; at++) {
      const slot = slotOf(slots, ids[at]!);
      float[0] = values[at]!;
      slots[slot] = ids[at]!;
      slots[slot + 1] = bits[0]!;
    }
    return slots;
  });
}

export function lookUp(table: FeatureTable, feature: number, intent: number): number {
  const slots = table[intent]!;
  const slot = slotOf(slots, feature);
  if (slots[slot] === EMPTY) return 0;
  bits[0] = slots[slot + 1]!;
  return float[0]!;
}

/** Where the feature is, or else where it would go. */
function slotOf(slots: Int32Array, feature: number): number {
  const mask = slots.length - 2;
  let slot = (Math.imul(feature, 0x9e3779b1) >>> Math.clz32(mask)) & mask;
  while (slots[slot] !== feature && slots[slot] !== EMPTY) slot = (slot + 2) & mask;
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
