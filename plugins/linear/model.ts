import { bayesWeights, type FeatureVector, type LinearModel, type TrainingSet } from 'repartee/plugin';
import type { Loss } from './losses.js';
import { solve } from './solver.js';

/** Weights smaller than this, in log odds, are dropped. They are most of the model and hardly change an answer. */
const SMALLEST_WEIGHT = 0.015;
/** How much of the Naive Bayes weights is mixed in. They steady a model that has few examples. */
const BAYES_SHARE = 0.8;
/** The two models agree on most of the evidence, so their plain sum would be too sure. */
const DAMPING = 0.65;

/** Trains each intent against the rest. */
export function train(set: TrainingSet, loss: Loss, progress: (fraction: number) => void): LinearModel {
  const bayes = bayesWeights(set);
  const prune = createPruner(set.featureCount, loss.scale * DAMPING);
  const biases: number[] = [];
  const weights: FeatureVector[] = [];
  for (const { intent, weights: dense, bias } of solve(set, loss)) {
    const { ids, values } = bayes[intent]!;
    for (let at = 0; at < ids.length; at++) dense[ids[at]!]! += (values[at]! * BAYES_SHARE) / loss.scale;
    biases.push(bias * loss.scale * DAMPING);
    weights.push(prune(dense));
    progress((intent + 1) / set.labels.length);
  }
  return { weights, biases };
}

function createPruner(featureCount: number, scale: number): (weights: Float32Array) => FeatureVector {
  const ids = new Int32Array(featureCount);
  const values = new Float32Array(featureCount);
  return (weights) => {
    let size = 0;
    for (let id = 0; id < weights.length; id++) {
      const value = weights[id]! * scale;
      if (Math.abs(value) < SMALLEST_WEIGHT) continue;
      ids[size] = id;
      values[size++] = value;
    }
    return { ids: ids.slice(0, size), values: values.slice(0, size) };
  };
}
