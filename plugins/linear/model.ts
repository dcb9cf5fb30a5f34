import { bayesWeights, type FeatureVector, type LinearModel, type TrainingSet } from 'repartee/plugin';
import type { Loss } from './losses.js';
import { Solver } from './solver.js';

/** Weights smaller than this, in log odds, are dropped. They are most of the model and hardly change an answer. */
const SMALLEST_WEIGHT = 0.015;
/** How much of the Naive Bayes weights is mixed in. They steady a model that has few examples. */
const BAYES_SHARE = 0.8;
/** The two models agree on most of the evidence, so their plain sum would be too sure. */
const DAMPING = 0.65;

/** Trains each intent against the rest. */
export function train(set: TrainingSet, loss: Loss, progress: (fraction: number) => void): LinearModel {
  const solver = new Solver(set, loss);
  const biases: number[] = [];
  const weights = bayesWeights(set).map(({ ids, values }, intent) => {
    const { weights: dense, bias } = solver.solve(intent);
    values.forEach((value, at) => (dense[ids[at]!]! += (value * BAYES_SHARE) / loss.scale));
    biases.push(bias * loss.scale * DAMPING);
    progress((intent + 1) / set.labels.length);
    return prune(dense, loss.scale * DAMPING);
  });
  return { weights, biases };
}

function prune(weights: Float32Array, scale: number): FeatureVector {
  const ids: number[] = [];
  for (let id = 0; id < weights.length; id++) if (Math.abs(weights[id]!) * scale >= SMALLEST_WEIGHT) ids.push(id);
  return { ids: new Int32Array(ids), values: new Float32Array(ids.map((id) => weights[id]! * scale)) };
}
