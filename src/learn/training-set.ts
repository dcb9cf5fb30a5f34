import type { FeatureVector } from './feature-table.js';

/** The examples of a response list as vectors, in an order that does not depend on how they were written. */
export interface TrainingSet {
  /** The intents that have examples. Elsewhere an intent is its index here. */
  readonly labels: readonly string[];
  /** Each intent's examples, as vectors of length 1. */
  readonly examples: readonly (readonly FeatureVector[])[];
  /** The sum of each intent's examples. */
  readonly totals: readonly FeatureVector[];
  /** Every feature id is below this. */
  readonly featureCount: number;
}
