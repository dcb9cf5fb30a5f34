import type { FeatureVector } from 'repartee/plugin';
import type { Loss } from './losses.js';
import { addTo, dot, type Rows, type Shuffler } from './rows.js';

/** The square of the constant feature that carries the bias. */
const BIAS_SQUARE = 0.5;
/** Sweeps stop when no margin moves by more than this, in log odds. */
const TOLERANCE = 0.1;

/** Dual coordinate descent with shrinking, for one intent against the rest. Its cost is that of the rows it is shown. */
export class Fit {
  readonly weights: Float32Array;
  intent = 0;
  bias = 0;
  readonly #alphas: Float64Array;
  /** For each row, the last intent whose weights it moved. */
  readonly #usedBy: Int32Array;
  #used: FeatureVector[] = [];
  /** The rows that this sweep has found near the boundary are the first `#kept` of these. */
  readonly #near: Int32Array;
  #kept = 0;
  #moved = 0;

  constructor(
    private readonly rows: Rows,
    private readonly loss: Loss,
    featureCount: number,
  ) {
    const { length } = rows.intents;
    this.weights = new Float32Array(featureCount);
    this.#alphas = new Float64Array(length);
    this.#usedBy = new Int32Array(length).fill(-1);
    this.#near = new Int32Array(length);
  }

  /** The examples that have moved the weights. Only their features have any. */
  get used(): readonly FeatureVector[] {
    return this.#used;
  }

  /** The weights must be all 0. */
  start(intent: number): void {
    this.intent = intent;
    this.bias = 0;
    this.#used = [];
    this.#kept = 0;
    // With the intent's own examples learnt first, the first pass already finds the ones that resemble them.
    for (const row of this.rows.own[intent]!) this.#visit(row);
  }

  /** The rows that the last sweep found near the boundary. */
  get near(): Int32Array {
    return this.#near.subarray(0, this.#kept);
  }

  #visit(row: number): void {
    const { rows, loss, intent } = this;
    const vector = rows.vectors[row]!;
    const sign = rows.intents[row] === intent ? 1 : -1;
    const margin = sign * (this.bias + dot(vector, this.weights));
    const alpha = this.#usedBy[row] === intent ? this.#alphas[row]! : 0;
    if (alpha === 0 && margin > loss.safeMargin) return;
    this.#near[this.#kept++] = row;
    const next = loss.step(alpha, margin, 1 + BIAS_SQUARE);
    if (next === alpha) return;
    if (this.#usedBy[row] !== intent) this.#used.push(vector);
    this.#usedBy[row] = intent;
    const amount = sign * (next - alpha);
    this.#alphas[row] = next;
    addTo(this.weights, vector, amount);
    this.bias += amount * BIAS_SQUARE;
    this.#moved = Math.max(this.#moved, Math.abs(amount) * loss.scale);
  }

  sweep(rows: Int32Array): void {
    this.#kept = 0;
    this.#moved = 0;
    for (let at = 0; at < rows.length; at++) this.#visit(rows[at]!);
  }

  /** Sweeps the examples near the boundary until they settle. */
  refine(shuffler: Shuffler, mostSweeps: number): void {
    for (let sweep = 0; sweep < mostSweeps; sweep++) {
      shuffler.shuffle(this.near);
      this.sweep(this.near);
      if (this.#moved <= TOLERANCE) break;
    }
  }
}
