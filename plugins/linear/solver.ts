import type { TrainingSet } from 'repartee/plugin';
import type { Loss } from './losses.js';
import { addRow, dot, dotFour, packRows, Shuffler, type Rows } from './rows.js';

/** The square of the constant feature that carries the bias. */
const BIAS_SQUARE = 0.5;
/** How often every example is looked at. In between, only those near the boundary are. */
const ROUNDS = 3;
/** With more examples than this, one round is as accurate as three. */
const MANY_EXAMPLES = 5000;
const MOST_SWEEPS = 10;
/** Sweeps stop when no margin moves by more than this, in log odds. */
const TOLERANCE = 0.1;
/** How many intents share the first pass over all examples: as many as `dotFour` scores. */
const BATCH = 4;

/** Fits each intent against the rest, in order. A later one overwrites the weights. */
export function* solve(
  set: TrainingSet,
  loss: Loss,
): Generator<{ intent: number; weights: Float32Array; bias: number }> {
  const shuffler = new Shuffler();
  const rows = packRows(set, shuffler);
  const rounds = rows.intents.length > MANY_EXAMPLES ? 1 : ROUNDS;
  const fits = Array.from({ length: BATCH }, () => new Fit(rows, loss, set.featureCount));
  const weights = fits.map((fit) => fit.weights);
  for (let first = 0; first < set.labels.length; first += BATCH) {
    const batch = fits.slice(0, set.labels.length - first);
    batch.forEach((fit, at) => fit.start(first + at));
    sweepTogether(rows, batch, weights);
    for (const fit of batch) {
      fit.refine(shuffler);
      for (let round = 1; round < rounds; round++) {
        fit.sweepAll();
        fit.refine(shuffler);
      }
      yield fit;
    }
  }
}

function sweepTogether(rows: Rows, batch: readonly Fit[], weights: readonly Float32Array[]): void {
  const products = new Float64Array(BATCH);
  for (let row = 0; row < rows.intents.length; row++) {
    dotFour(rows, row, weights, products);
    for (let at = 0; at < batch.length; at++) batch[at]!.visit(row, products[at]!);
  }
}

/** Dual coordinate descent with shrinking, for one intent against the rest. */
class Fit {
  readonly weights: Float32Array;
  intent = 0;
  bias = 0;
  readonly #alphas: Float64Array;
  /** The rows that this sweep has found near the boundary are the first `#kept` of these. */
  readonly #near: Int32Array;
  #kept = 0;
  #moved = 0;

  constructor(
    private readonly rows: Rows,
    private readonly loss: Loss,
    featureCount: number,
  ) {
    this.weights = new Float32Array(featureCount);
    this.#alphas = new Float64Array(rows.intents.length);
    this.#near = new Int32Array(rows.intents.length);
  }

  start(intent: number): void {
    this.intent = intent;
    this.bias = 0;
    this.weights.fill(0);
    this.#alphas.fill(0);
    // With the intent's own examples learnt first, the first pass already finds the ones that resemble them.
    const { intents } = this.rows;
    for (let row = intents.indexOf(intent); row >= 0; row = intents.indexOf(intent, row + 1)) {
      this.visit(row, dot(this.rows, row, this.weights));
    }
    this.#kept = 0;
  }

  /** Fits one example, given its product with the weights. */
  visit(row: number, product: number): void {
    const { rows, loss } = this;
    const sign = rows.intents[row] === this.intent ? 1 : -1;
    const margin = sign * (this.bias + product);
    const alpha = this.#alphas[row]!;
    if (alpha === 0 && margin > loss.safeMargin) return;
    this.#near[this.#kept++] = row;
    const next = loss.step(alpha, margin, 1 + BIAS_SQUARE);
    if (next === alpha) return;
    const amount = sign * (next - alpha);
    this.#alphas[row] = next;
    addRow(rows, row, this.weights, amount);
    this.bias += amount * BIAS_SQUARE;
    this.#moved = Math.max(this.#moved, Math.abs(amount) * loss.scale);
  }

  sweepAll(): void {
    for (let row = 0; row < this.#alphas.length; row++) this.visit(row, dot(this.rows, row, this.weights));
  }

  /** Sweeps the examples near the boundary until they settle. */
  refine(shuffler: Shuffler): void {
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      const near = this.#near.subarray(0, this.#kept);
      shuffler.shuffle(near);
      this.#kept = 0;
      this.#moved = 0;
      for (let at = 0; at < near.length; at++) this.visit(near[at]!, dot(this.rows, near[at]!, this.weights));
      if (this.#moved <= TOLERANCE) break;
    }
    this.#kept = 0;
  }
}
