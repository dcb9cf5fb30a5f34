import { bayesWeights, type FeatureVector, type LinearModel, type TrainingSet } from 'repartee/plugin';
import type { Loss } from './losses.js';
import { addTo } from './rows.js';
import { hasFewExamples, solve } from './solver.js';

/** Weights smaller than this, in log odds, are dropped. They are most of the model and hardly change an answer. */
const SMALLEST_WEIGHT = { fewExamples: 0.015, manyExamples: 0.1 };
/** How much of the Naive Bayes weights is mixed in. They steady a model that has few examples. */
const BAYES_SHARE = 0.8;
/** The two models agree on most of the evidence, so their plain sum would be too sure. */
const DAMPING = 0.65;

/** Trains each intent against the rest. */
export function train(set: TrainingSet, loss: Loss, progress: (fraction: number) => void): LinearModel {
  const bayes = bayesWeights(set);
  const smallest = SMALLEST_WEIGHT[hasFewExamples(set) ? 'fewExamples' : 'manyExamples'];
  const prune = createPruner(set.featureCount, loss.scale * DAMPING, smallest);
  const biases: number[] = [];
  const weights: FeatureVector[] = [];
  for (const { intent, weights: dense, bias, used } of solve(set, loss)) {
    addTo(dense, bayes[intent]!, BAYES_SHARE / loss.scale);
    biases.push(bias * loss.scale * DAMPING);
    weights.push(prune(dense, [bayes[intent]!, ...used]));
    progress((intent + 1) / set.labels.length);
  }
  return { weights, biases };
}

/** Takes the weights of the features that `sources` have, and leaves 0 in their place. */
function createPruner(featureCount: number, scale: number, smallest: number) {
  const ids = new Int32Array(featureCount);
  const values = new Float32Array(featureCount);
  return (weights: Float32Array, sources: readonly FeatureVector[]): FeatureVector => {
    let size = 0;
    for (const { ids: features } of sources) {
      for (let at = 0; at < features.length; at++) {
        const id = features[at]!;
        const value = weights[id]! * scale;
        weights[id] = 0;
        if (Math.abs(value) < smallest) continue;
        ids[size] = id;
        values[size++] = value;
      }
    }
    return { ids: ids.slice(0, size), values: values.slice(0, size) };
  };
}
