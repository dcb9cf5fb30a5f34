import type { TrainingSet } from 'repartee/plugin';
import type { Loss } from './losses.js';

/** The square of the constant feature that carries the bias. */
const BIAS_SQUARE = 0.5;
/** How often every example is looked at. In between, only those near the boundary are. */
const ROUNDS = 3;
/** With more examples than this, one round is as accurate as three. */
const MANY_EXAMPLES = 5000;
const MOST_SWEEPS = 10;
/** Sweeps stop when no margin moves by more than this, in log odds. */
const TOLERANCE = 0.1;

/** Dual coordinate descent with shrinking, for one intent against the rest. */
export class Solver {
  readonly #loss: Loss;
  /** Example `e` owns the positions from `starts[e]` up to `starts[e + 1]` of `ids` and `values`. */
  readonly #starts: Int32Array;
  readonly #ids: Int32Array;
  readonly #values: Float32Array;
  readonly #intents: Int32Array;
  readonly #alphas: Float64Array;
  readonly #weights: Float32Array;
  #bias = 0;
  #seed = 1;

  constructor({ examples, featureCount }: TrainingSet, loss: Loss) {
    const rows = examples.flatMap((vectors, intent) => vectors.map((vector) => ({ vector, intent })));
    // Shuffled once and stored in that order, so that a pass over all examples reads memory straight through.
    this.#shuffle(rows);
    const size = rows.reduce((sum, { vector }) => sum + vector.ids.length, 0);
    this.#loss = loss;
    this.#starts = new Int32Array(rows.length + 1);
    this.#ids = new Int32Array(size);
    this.#values = new Float32Array(size);
    this.#intents = Int32Array.from(rows, ({ intent }) => intent);
    this.#alphas = new Float64Array(rows.length);
    this.#weights = new Float32Array(featureCount);
    rows.forEach(({ vector }, row) => {
      const start = this.#starts[row]!;
      this.#ids.set(vector.ids, start);
      this.#values.set(vector.values, start);
      this.#starts[row + 1] = start + vector.ids.length;
    });
  }

  /** The next call overwrites the weights. */
  solve(intent: number): { weights: Float32Array; bias: number } {
    this.#alphas.fill(0);
    this.#weights.fill(0);
    this.#bias = 0;
    const all = new Int32Array(this.#intents.length);
    for (let row = 0; row < all.length; row++) all[row] = row;
    // With the intent's own examples learnt first, the first pass already finds the ones that resemble them.
    const own = all.filter((row) => this.#intents[row] === intent);
    this.#sweep(own, intent);
    const rounds = all.length > MANY_EXAMPLES ? 1 : ROUNDS;
    for (let round = 0; round < rounds; round++) {
      let { near } = this.#sweep(all.slice(), intent);
      for (let sweep = 0, moved = Infinity; sweep < MOST_SWEEPS && moved > TOLERANCE; sweep++) {
        this.#shuffle(near);
        ({ near, moved } = this.#sweep(near, intent));
      }
    }
    return { weights: this.#weights, bias: this.#bias };
  }

  /** Fits each example in turn, and moves those that are near the boundary to the front of `rows`. */
  #sweep(rows: Int32Array, intent: number): { near: Int32Array; moved: number } {
    const loss = this.#loss;
    let kept = 0;
    let moved = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      const sign = this.#intents[row] === intent ? 1 : -1;
      const margin = sign * this.#score(row);
      const alpha = this.#alphas[row]!;
      if (alpha === 0 && margin > loss.safeMargin) continue;
      rows[kept++] = row;
      const next = loss.step(alpha, margin, 1 + BIAS_SQUARE);
      if (next === alpha) continue;
      this.#alphas[row] = next;
      this.#add(row, sign * (next - alpha));
      moved = Math.max(moved, Math.abs(next - alpha) * loss.scale);
    }
    return { near: rows.subarray(0, kept), moved };
  }

  #score(row: number): number {
    const ids = this.#ids;
    const values = this.#values;
    const weights = this.#weights;
    let score = this.#bias;
    for (let at = this.#starts[row]!, end = this.#starts[row + 1]!; at < end; at++) {
      score += weights[ids[at]!]! * values[at]!;
    }
    return score;
  }

  #add(row: number, amount: number): void {
    const ids = this.#ids;
    const values = this.#values;
    const weights = this.#weights;
    for (let at = this.#starts[row]!, end = this.#starts[row + 1]!; at < end; at++) {
      weights[ids[at]!]! += amount * values[at]!;
    }
    this.#bias += amount * BIAS_SQUARE;
  }

  /** Fisher-Yates with a fixed seed, so that training is repeatable. */
  #shuffle<Item>(items: { length: number; [index: number]: Item }): void {
    for (let last = items.length - 1; last > 0; last--) {
      this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
      const other = Math.floor((this.#seed / 2 ** 32) * (last + 1));
      const item = items[last]!;
      items[last] = items[other]!;
      items[other] = item;
    }
  }
}
