import type { ClassifierPlugin } from './engine/classifier.js';
import type { EntityPlugin } from './match/entities/entity.js';

export type { EntityContext, EntityMatch, EntityPlugin } from './match/entities/entity.js';
export { NOT_FOUND, SetupError } from './engine/classifier.js';
export type {
  Classification,
  Classifier,
  ClassifierHost,
  ClassifierPlugin,
  ClassifyContext,
  Intent,
} from './engine/classifier.js';
export { AttributeBayes } from './text/attributes/bayes.js';
export type { AttributeOptions } from './text/attributes/options.js';
export { bayesWeights } from './text/bayes.js';
export { learnFromExamples, type Learner, type LinearModel, type TrainingSet } from './text/learn.js';
export { softmax } from './text/multinomial.js';
export { createStemmer } from './text/stem.js';
export type { FeatureVector } from './text/table.js';
export { tokenize } from './text/tokens.js';

/** Gives a plugin its types. */
export function defineClassifier<Options = Readonly<Record<string, unknown>>>(
  plugin: ClassifierPlugin<Options>,
): ClassifierPlugin<Options> {
  return plugin;
}

/** Gives a slot type its types. */
export function defineEntity(plugin: EntityPlugin): EntityPlugin {
  return plugin;
}
