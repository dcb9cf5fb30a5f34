import type { FeatureVector, LinearModel, TrainingSet } from 'repartee/plugin';
import type { Loss } from './losses.js';
import { Solver } from './solver.js';

/** Weights smaller than this, in log odds, are dropped. They are most of the model and hardly change an answer. */
const SMALLEST_WEIGHT = 0.02;

/** Trains each intent against the rest. */
export function train(set: TrainingSet, loss: Loss, progress: (fraction: number) => void): LinearModel {
  const solver = new Solver(set, loss);
  const weights: FeatureVector[] = [];
  const biases: number[] = [];
  set.labels.forEach((_, intent) => {
    const solution = solver.solve(intent);
    weights.push(prune(solution.weights, loss.scale));
    biases.push(solution.bias * loss.scale);
    progress((intent + 1) / set.labels.length);
  });
  return { weights, biases };
}

function prune(weights: Float32Array, scale: number): FeatureVector {
  const ids: number[] = [];
  for (let id = 0; id < weights.length; id++) if (Math.abs(weights[id]!) * scale >= SMALLEST_WEIGHT) ids.push(id);
  return { ids: new Int32Array(ids), values: new Float32Array(ids.map((id) => weights[id]! * scale)) };
}
