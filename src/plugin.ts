import type { ClassifierPlugin } from './engine/classifier.js';

export { NOT_FOUND, SetupError } from './engine/classifier.js';
export type {
  Classification,
  Classifier,
  ClassifierHost,
  ClassifierPlugin,
  ClassifyContext,
  Intent,
} from './engine/classifier.js';
export { createTrainingSet, type FeatureVector, type TrainingSet } from './text/features.js';
export { createRanker } from './text/ranker.js';
export { createStemmer } from './text/stem.js';
export { tokenize } from './text/tokens.js';
export { featureTotals, type FeatureTotals } from './text/totals.js';

/** Gives a plugin its types. */
export function defineClassifier<Options = Readonly<Record<string, unknown>>>(
  plugin: ClassifierPlugin<Options>,
): ClassifierPlugin<Options> {
  return plugin;
}
