import type { ClassifierPlugin } from './engine/host/contract.js';
import type { TaggerPlugin } from './engine/host/tagger-contract.js';
import type { EntityPlugin } from './values/entity.js';

export type { EntityContext, EntityMatch, EntityPlugin } from './values/entity.js';
export type { Mark, MarkedExample, Tagger, TaggerInput, TaggerPlugin } from './engine/host/tagger-contract.js';
export { wordMeanings, type WordMeanings } from './learn/meaning/words.js';
export { NOT_FOUND, SetupError } from './engine/host/contract.js';
export type {
  Classification,
  Classifier,
  ClassifierHost,
  ClassifierPlugin,
  ClassifyContext,
  Intent,
} from './engine/host/contract.js';
export { AttributeBayes } from './learn/attributes/bayes.js';
export type { AttributeOptions } from './learn/attributes/options.js';
export { bayesWeights } from './learn/bayes.js';
export { learnFromExamples, type Learner } from './learn/learn.js';
export { learnWithEncoder, type Encoder } from './learn/meaning/by-encoder.js';
export type { LinearModel } from './learn/word-model.js';
export type { TrainingSet } from './learn/training-set.js';
export { softmax } from './learn/multinomial.js';
export { createStemmer } from './languages/stem.js';
export type { FeatureVector } from './learn/feature-table.js';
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

/** Gives a tagger its types. */
export function defineTagger<Options = Readonly<Record<string, unknown>>>(
  plugin: TaggerPlugin<Options>,
): TaggerPlugin<Options> {
  return plugin;
}
