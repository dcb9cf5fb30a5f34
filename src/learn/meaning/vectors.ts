// Dense vectors. A list of them is one array, a row after a row.

export function dot(vector: Float32Array, rows: Float32Array, start = 0): number {
  // Four sums, so that each addition need not wait for the one before.
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let at = 0;
  for (const end = vector.length - 3; at < end; at += 4) {
    a += vector[at]! * rows[start + at]!;
    b += vector[at + 1]! * rows[start + at + 1]!;
    c += vector[at + 2]! * rows[start + at + 2]!;
    d += vector[at + 3]! * rows[start + at + 3]!;
  }
  for (; at < vector.length; at++) a += vector[at]! * rows[start + at]!;
  return a + b + c + d;
}

/** Scales a vector to length 1, in place. One of zeros stays so. */
export function toUnit(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  for (let at = 0; at < vector.length; at++) vector[at]! /= length;
  return vector;
}

export function meanOf(vectors: readonly Float32Array[]): Float32Array {
  const mean = new Float32Array(vectors[0]!.length);
  for (const vector of vectors) for (let at = 0; at < mean.length; at++) mean[at]! += vector[at]! / vectors.length;
  return mean;
}

export function asRows(vectors: readonly Float32Array[]): Float32Array {
  const rows = new Float32Array(vectors.length * (vectors[0]?.length ?? 0));
  vectors.forEach((vector, at) => rows.set(vector, at * vector.length));
  return rows;
}

/** At most `most` items, evenly spread over the list. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, at) => items[Math.floor((at * items.length) / most)]!);
}
