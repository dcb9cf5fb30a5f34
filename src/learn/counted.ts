import type { FeatureVector } from './feature-table.js';
import { GROUPS, weigh, type Counts } from './tally.js';

const FIRST_BLOCK = 2 ** 10;
/** Blocks double up to this length. One so long goes back to the system when it is freed; small arrays do not. */
const LONGEST_BLOCK = 2 ** 23;

/** Keeps the counts of many texts in few arrays, until the rarity of their features is known. */
export class Counted {
  readonly #vectors: FeatureVector[] = [];
  /** Each text's `ends`. An example has no unseen features. */
  readonly #groups: number[] = [];
  #ids = new Int32Array(FIRST_BLOCK);
  #values = new Float32Array(FIRST_BLOCK);
  #size = 0;

  get vectors(): readonly FeatureVector[] {
    return this.#vectors;
  }

  /** Gives a copy, whose values `weighAll` will change. */
  keep({ ids, values, ends }: Counts): FeatureVector {
    if (this.#size + ids.length > this.#ids.length) {
      const length = Math.max(ids.length, Math.min(2 * this.#ids.length, LONGEST_BLOCK));
      [this.#ids, this.#values, this.#size] = [new Int32Array(length), new Float32Array(length), 0];
    }
    const [start, end] = [this.#size, (this.#size += ids.length)];
    this.#ids.set(ids, start);
    this.#values.set(values, start);
    this.#groups.push(...ends);
    const vector = { ids: this.#ids.subarray(start, end), values: this.#values.subarray(start, end) };
    this.#vectors.push(vector);
    return vector;
  }

  weighAll(idf: Float32Array): void {
    const unseen = new Array<number>(GROUPS).fill(0);
    this.#vectors.forEach(({ ids, values }, at) => {
      weigh({ ids, values, ends: this.#groups.slice(at * GROUPS, (at + 1) * GROUPS), unseen }, idf);
    });
  }
}
