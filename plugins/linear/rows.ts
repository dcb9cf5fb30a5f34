import type { FeatureVector, TrainingSet } from 'repartee/plugin';

/** All examples, a row each, in a shuffled order. */
export interface Rows {
  readonly vectors: readonly FeatureVector[];
  readonly intents: Int32Array;
  /** Each intent's rows. */
  readonly own: readonly (readonly number[])[];
}

export function shuffleRows({ examples }: TrainingSet, shuffler: Shuffler): Rows {
  const vectors = examples.flat();
  const owners = examples.flatMap((own, intent) => own.map(() => intent));
  const order = Int32Array.from(vectors.keys());
  shuffler.shuffle(order);
  const intents = order.map((index) => owners[index]!);
  const own = examples.map((): number[] => []);
  intents.forEach((intent, row) => own[intent]!.push(row));
  return { vectors: Array.from(order, (index) => vectors[index]!), intents, own };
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

export function dot({ ids, values }: FeatureVector, weights: Float32Array): number {
  const end = ids.length;
  // Two sums, so that each addition need not wait for the one before.
  let even = 0;
  let odd = 0;
  let at = 0;
  for (; at + 1 < end; at += 2) {
    even += weights[ids[at]!]! * values[at]!;
    odd += weights[ids[at + 1]!]! * values[at + 1]!;
  }
  return even + odd + (at < end ? weights[ids[at]!]! * values[at]! : 0);
}

export function addTo(weights: Float32Array, { ids, values }: FeatureVector, amount: number): void {
  for (let at = 0; at < ids.length; at++) weights[ids[at]!]! += amount * values[at]!;
}
