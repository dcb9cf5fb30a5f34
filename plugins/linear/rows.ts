import type { TrainingSet } from 'repartee/plugin';

/** All examples, a row each. Row `r` owns the positions from `starts[r]` up to `starts[r + 1]` of `ids` and `values`. */
export interface Rows {
  readonly starts: Int32Array;
  readonly ids: Int32Array;
  readonly values: Float32Array;
  readonly intents: Int32Array;
}

/** Shuffled once and stored in that order, so that a pass over all examples reads memory straight through. */
export function packRows({ examples }: TrainingSet, shuffler: Shuffler): Rows {
  const vectors = examples.flat();
  const owners = examples.flatMap((own, intent) => own.map(() => intent));
  const order = Int32Array.from(vectors.keys());
  shuffler.shuffle(order);
  const starts = new Int32Array(order.length + 1);
  const ids = new Int32Array(vectors.reduce((sum, vector) => sum + vector.ids.length, 0));
  const values = new Float32Array(ids.length);
  order.forEach((index, row) => {
    const vector = vectors[index]!;
    ids.set(vector.ids, starts[row]);
    values.set(vector.values, starts[row]);
    starts[row + 1] = starts[row]! + vector.ids.length;
  });
  return { starts, ids, values, intents: order.map((index) => owners[index]!) };
}

/** Fisher-Yates with a fixed seed, so that training is repeatable. */
export class Shuffler {
  #seed = 1;

  shuffle(items: Int32Array): void {
    for (let last = items.length - 1; last > 0; last--) {
      this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
      const other = Math.floor((this.#seed / 2 ** 32) * (last + 1));
      const item = items[last]!;
      items[last] = items[other]!;
      items[other] = item;
    }
  }
}

export function dot({ starts, ids, values }: Rows, row: number, weights: Float32Array): number {
  const end = starts[row + 1]!;
  // Two sums, so that each addition need not wait for the one before.
  let even = 0;
  let odd = 0;
  let at = starts[row]!;
  for (; at + 1 < end; at += 2) {
    even += weights[ids[at]!]! * values[at]!;
    odd += weights[ids[at + 1]!]! * values[at + 1]!;
  }
  return even + odd + (at < end ? weights[ids[at]!]! * values[at]! : 0);
}

/** `dot` for four sets of weights, which reads the row only once. */
export function dotFour(rows: Rows, row: number, weights: readonly Float32Array[], products: Float64Array): void {
  const { starts, ids, values } = rows;
  const a = weights[0]!;
  const b = weights[1]!;
  const c = weights[2]!;
  const d = weights[3]!;
  let sumA = 0;
  let sumB = 0;
  let sumC = 0;
  let sumD = 0;
  for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
    const id = ids[at]!;
    const value = values[at]!;
    sumA += a[id]! * value;
    sumB += b[id]! * value;
    sumC += c[id]! * value;
    sumD += d[id]! * value;
  }
  products[0] = sumA;
  products[1] = sumB;
  products[2] = sumC;
  products[3] = sumD;
}

export function addRow({ starts, ids, values }: Rows, row: number, weights: Float32Array, amount: number): void {
  for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) weights[ids[at]!]! += amount * values[at]!;
}
