import { dot, spread } from './vectors.js';

/** As if this many more examples had varied equally in all directions. A few examples say little of the spread. */
const PRIOR = 400;
const MOST_EXAMPLES = 4000;
/** The cost grows with the cube of the dimensions. Longer vectors are compared as they are. */
const MOST_DIMENSIONS = 512;

export interface Whitening {
  /** Gives the vector in a space where examples vary equally in all directions around their intents' means. */
  into(vector: Float32Array): Float32Array;
  /** Gives the `w` for which `dot(w, x)` is `dot(vector, into(x))`, so that a message need not be moved. */
  back(vector: Float32Array): Float32Array;
}

/**
 * Linear discriminant analysis. A direction in which one intent's examples differ among themselves, such as "please" or
 * the product's name, counts for less between intents.
 */
export function whitening(
  intents: readonly { readonly texts: readonly string[]; readonly mean: Float32Array }[],
  embed: (text: string) => Float32Array,
): Whitening {
  const size = intents[0]!.mean.length;
  const all = intents.flatMap(({ texts, mean }) => (texts.length > 1 ? texts.map((text) => ({ text, mean })) : []));
  const sample = size > MOST_DIMENSIONS ? [] : spread(all, MOST_EXAMPLES);
  const columns = Array.from({ length: size }, () => new Float32Array(sample.length));
  sample.forEach(({ text, mean }, row) => {
    const vector = embed(text);
    for (let at = 0; at < size; at++) columns[at]![row] = vector[at]! - mean[at]!;
  });
  const variance = columns.reduce((sum, column) => sum + dot(column, column), 0) / size / sample.length;
  if (!(variance > 1e-9)) return { into: (vector) => vector.slice(), back: (vector) => vector.slice() };
  const lower = cholesky(size, (a, b) => dot(columns[a]!, columns[b]!) / variance + (a === b ? PRIOR : 0));
  return {
    into(vector) {
      const moved = new Float32Array(size);
      lower.forEach((row, at) => (moved[at] = (vector[at]! - dot(row, moved)) / row[at]!));
      return moved;
    },
    back(vector) {
      const moved = vector.slice();
      for (let at = size - 1; at >= 0; at--) {
        const row = lower[at]!;
        const value = (moved[at]! /= row[at]!);
        for (let other = 0; other < at; other++) moved[other]! -= value * row[other]!;
      }
      return moved;
    },
  };
}

/** The rows of the lower triangle that, times its transpose, gives the matrix. */
function cholesky(size: number, cell: (row: number, column: number) => number): Float32Array[] {
  const rows: Float32Array[] = [];
  for (let at = 0; at < size; at++) {
    const row = new Float32Array(at + 1);
    rows.forEach((earlier, column) => (row[column] = (cell(at, column) - dot(earlier, row)) / earlier[column]!));
    row[at] = Math.sqrt(cell(at, at) - dot(row, row));
    rows.push(row);
  }
  return rows;
}
