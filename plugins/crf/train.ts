import { addMeaning, addRows, toChances, type Weights } from './chain.js';

/** One word of an example, with its features as row numbers. */
export interface Lesson {
  readonly own: Int32Array;
  readonly around: Int32Array;
  readonly vector: Float32Array | undefined;
  readonly tag: number;
}

const RATE = 0.1;
const MEANING_RATE = 0.4;
const STEP_RATE = 0.3;
/** How often a word's own features are hidden. */
const HIDDEN = 0.3;
/** A wrong tag gets this head start in training, so the right one must win by a margin. */
const MARGIN = 6;
/** Keeps the first steps of a rare feature small. */
const DAMPING = 0.1;
const NEGLIGIBLE = 0.01;
/** Few examples are gone through many times, and many a few times. */
const passesFor = (examples: number): number => Math.round(Math.min(20, Math.max(4, 8000 / examples)));

/** AdaGrad, with a fixed seed so that training is repeatable. */
export function train(
  examples: readonly (readonly Lesson[])[],
  tags: number,
  rows: number,
  dimensions: number,
  progress: (fraction: number) => void,
): Weights {
  const blank = (): Weights => ({
    tags,
    sparse: new Float32Array(rows * tags),
    dense: new Float32Array(((tags + 1) / 2) * dimensions),
    steps: new Float32Array((tags + 1) * tags),
  });
  const [weights, squares] = [blank(), blank()];
  let seed = 1;
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const passes = passesFor(examples.length);
  for (let pass = 0; pass < passes; pass++) {
    const order = examples.map((words) => ({ words, place: random() })).sort((a, b) => a.place - b.place);
    for (const { words } of order)
      learn(
        words,
        words.map(() => random() >= HIDDEN),
        weights,
        squares,
      );
    progress((pass + 1) / passes);
  }
  return weights;
}

function descend(weights: Float32Array, squares: Float32Array, at: number, slope: number, rate: number): void {
  weights[at]! -= (rate * slope) / Math.sqrt((squares[at]! += slope * slope) + DAMPING);
}

function learn(words: readonly Lesson[], shown: readonly boolean[], weights: Weights, squares: Weights): void {
  const { tags } = weights;
  const slopes = new Float64Array(words.length * tags);
  const stepSlopes = new Float64Array(weights.steps.length);
  words.forEach(({ own, around, vector, tag }, at) => {
    addRows(slopes, at * tags, weights, around);
    if (shown[at]) addRows(slopes, at * tags, weights, own);
    if (vector) addMeaning(slopes, at * tags, weights, vector);
    slopes[at * tags + tag]! -= MARGIN;
    stepSlopes[(words[at - 1]?.tag ?? tags) * tags + tag]!--;
  });
  toChances(slopes, weights, stepSlopes);
  words.forEach(({ own, around, vector, tag: right }, at) => {
    slopes[at * tags + right]!--;
    for (let tag = 0; tag < tags; tag++) {
      const slope = slopes[at * tags + tag]!;
      if (Math.abs(slope) < NEGLIGIBLE) continue;
      for (const row of around) descend(weights.sparse, squares.sparse, row * tags + tag, slope, RATE);
      if (shown[at]) for (const row of own) descend(weights.sparse, squares.sparse, row * tags + tag, slope, RATE);
      if (!vector) continue;
      const start = Math.ceil(tag / 2) * vector.length;
      for (let place = 0; place < vector.length; place++)
        descend(weights.dense, squares.dense, start + place, slope * vector[place]!, MEANING_RATE);
    }
  });
  stepSlopes.forEach((slope, at) => descend(weights.steps, squares.steps, at, slope, STEP_RATE));
}
