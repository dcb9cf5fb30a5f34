import type { Rows } from './rows.js';
import { Shortlist } from './shortlist.js';

/** How many entries of the index one search may read, for each row that it is to find. */
const READS_A_ROW = 50;

/**
 * Finds the examples that an intent's weights are likeliest to mistake for its own, without reading them all. It goes
 * by an index of the features that weigh most in each example, which are mostly its words and pairs of words.
 */
export class Rivals {
  /** Feature `f` owns the positions from `#starts[f]` up to `#starts[f + 1]` of `#rows` and `#values`. */
  readonly #starts: Int32Array;
  readonly #rows: Int32Array;
  readonly #values: Float32Array;
  /** All 0 between searches. */
  readonly #scores: Float32Array;
  readonly #met: Int32Array;
  readonly #shortlist: Shortlist;
  readonly #owners: Int32Array;
  /** The last intent that each row was given to. */
  readonly #givenTo: Int32Array;
  #turn = 0;

  constructor({ vectors, intents }: Rows, featureCount: number) {
    this.#owners = intents;
    this.#givenTo = new Int32Array(vectors.length).fill(-1);
    const starts = (this.#starts = new Int32Array(featureCount + 1));
    for (const { ids, values } of vectors) {
      const least = usualValue(ids);
      for (let at = 0; at < ids.length; at++) if (values[at]! >= least) starts[ids[at]!]!++;
    }
    for (let id = 0; id < featureCount; id++) starts[id + 1]! += starts[id]!;
    const rows = (this.#rows = new Int32Array(starts[featureCount]!));
    const indexed = (this.#values = new Float32Array(rows.length));
    vectors.forEach(({ ids, values }, row) => {
      const least = usualValue(ids);
      for (let at = 0; at < ids.length; at++) {
        if (values[at]! < least) continue;
        const place = --starts[ids[at]!]!;
        rows[place] = row;
        indexed[place] = values[at]!;
      }
    });
    this.#scores = new Float32Array(vectors.length);
    this.#met = new Int32Array(vectors.length);
    this.#shortlist = new Shortlist(Math.max(vectors.length, featureCount));
  }

  /** The next `count` rows in turn, less those that the intent has. */
  sample(intent: number, count: number): number[] {
    const { length } = this.#givenTo;
    const rows = Array.from({ length: Math.min(count, length) }, () => this.#turn++ % length);
    return this.#give(
      intent,
      rows.filter((row) => this.#isNew(intent, row)),
    );
  }

  /** Up to `count` rows that are new to the intent, and score highest by the weights of `features`. */
  find(intent: number, weights: Float32Array, features: Int32Array, count: number): Int32Array {
    const [starts, shortlist] = [this.#starts, this.#shortlist];
    for (let at = 0; at < features.length; at++) {
      const id = features[at]!;
      const size = starts[id + 1]! - starts[id]!;
      if (size > 1 && weights[id]! > 0) shortlist.add(id, weights[id]! / Math.sqrt(size));
    }
    const size = this.#score(weights, shortlist.take(), READS_A_ROW * count);
    const [scores, met] = [this.#scores, this.#met];
    for (let at = 0; at < size; at++) {
      const row = met[at]!;
      if (this.#isNew(intent, row)) shortlist.add(row, scores[row]!);
      scores[row] = 0;
    }
    return this.#give(intent, shortlist.take().slice(0, count));
  }

  #isNew(intent: number, row: number): boolean {
    return this.#givenTo[row] !== intent && this.#owners[row] !== intent;
  }

  #give<List extends Iterable<number>>(intent: number, rows: List): List {
    for (const row of rows) this.#givenTo[row] = intent;
    return rows;
  }

  /** Gives how many rows it met. */
  #score(weights: Float32Array, features: Int32Array, reads: number): number {
    const [starts, rows, values, scores, met] = [this.#starts, this.#rows, this.#values, this.#scores, this.#met];
    let size = 0;
    for (let index = 0; index < features.length && reads > 0; index++) {
      const id = features[index]!;
      const weight = weights[id]!;
      const end = Math.min(starts[id + 1]!, starts[id]! + reads);
      reads -= end - starts[id]!;
      for (let at = starts[id]!; at < end; at++) {
        const row = rows[at]!;
        if (scores[row] === 0) met[size++] = row;
        scores[row]! += weight * values[at]!;
      }
    }
    return size;
  }
}

/** Just under what each value would be if all were the same, as a vector has length 1. */
const usualValue = (ids: Int32Array): number => 0.999 / Math.sqrt(ids.length);
