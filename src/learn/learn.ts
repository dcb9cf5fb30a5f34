import { splitWords } from '../text/tokens.js';
import { createConfidence } from './confidence.js';
import { sumEach, type FeatureVector } from './feature-table.js';
import { createVectorizer, learnFeatures, type Features } from './features.js';
import { profile, type Profiles } from './resemblance.js';
import { createScorer } from './scoring.js';
import type { TrainingSet } from './training-set.js';
import { tabulateWeights, type WeightTable } from './weights.js';

/** An intent's score, on a log-odds scale, is its bias plus the dot product of its weights and the message. */
export interface LinearModel {
  readonly weights: readonly FeatureVector[];
  readonly biases?: readonly number[];
}

export interface Learner<Context = unknown> {
  /** Change it whenever `train` would give another model, so that saved ones are rebuilt. */
  readonly version: string;
  train(set: TrainingSet, progress: (fraction: number) => void): LinearModel;
  /** Log odds to add to an intent's score for this one message. */
  prior?(label: string, context: Context): number;
}

interface Examples {
  readonly label: string;
  readonly examples: readonly string[];
}

interface Host {
  readonly language: string;
  saved<T>(version: string, train: () => T): T;
  progress(fraction: number): void;
}

interface Model {
  readonly labels: readonly string[];
  readonly features: Features;
  readonly profiles: Profiles;
  readonly weights: WeightTable;
  readonly biases: Float64Array;
}

/** Raise it with any change to `Model`, or to how texts become features. */
const FORMAT = 6;
/** How far progress has come before the learner starts, and when it ends. */
const PREPARED = 0.3;
const TRAINED = 0.95;

/**
 * Makes a classifier of a way to train weights: turns texts into features, saves the model, and gives values that can
 * reject. Scores say only which intent is likeliest, and with a single intent that is always the same one. So the
 * winner's value comes from how much the message resembles its examples, and the others get that value times their
 * odds against the winner. A message that shares nothing with any example gets an empty list.
 */
export function learnFromExamples<Context extends { readonly least?: number }>(
  intents: readonly Examples[],
  host: Host,
  learner: Learner<Context>,
): { classify(text: string, context: Context): { label: string; value: number }[] } {
  const taught = intents.filter(({ examples }) => examples.some((text) => splitWords(text).length > 0));
  if (taught.length === 0) return { classify: () => [] };
  const model = host.saved(`${FORMAT}/${learner.version}`, () => train(taught, host, learner));
  const { labels } = model;
  const vectorize = createVectorizer(model.features, host.language);
  const confidence = createConfidence(model.profiles, Uint8Array.from(model.features.tables.sources), host.language);
  const scores = new Float64Array(labels.length);
  const addScores = createScorer(model.weights, model.features.idf);
  return {
    classify(text, context) {
      // The learner's code runs first, as the arrays below are shared between calls.
      const priors = learner.prior && labels.map((label) => learner.prior!(label, context));
      const message = vectorize(text);
      if (message.ids.length === 0) return [];
      scores.set(model.biases);
      addScores(scores, message);
      priors?.forEach((prior, intent) => (scores[intent]! += prior));
      const winner = indexOfBest(scores);
      const rivalry = toOdds(scores, winner);
      return share(confidence(message, winner, rivalry), scores, labels, context?.least ?? 0);
    },
  };
}

function indexOfBest(scores: Float64Array): number {
  let best = 0;
  for (let intent = 1; intent < scores.length; intent++) if (scores[intent]! > scores[best]!) best = intent;
  return best;
}

/** Turns scores into odds against the winner, in place, and gives their sum. */
function toOdds(scores: Float64Array, winner: number): number {
  const best = scores[winner]!;
  let sum = 0;
  for (let intent = 0; intent < scores.length; intent++) sum += scores[intent] = Math.exp(scores[intent]! - best);
  return sum;
}

function share(value: number, odds: Float64Array, labels: readonly string[], least: number) {
  const kept: { label: string; value: number }[] = [];
  for (let intent = 0; intent < odds.length; intent++) {
    if (value * odds[intent]! >= least) kept.push({ label: labels[intent]!, value: value * odds[intent]! });
  }
  return kept.sort((a, b) => b.value - a.value);
}

function train(intents: readonly Examples[], host: Host, learner: Pick<Learner, 'train'>): Model {
  host.progress(0);
  const sorted = intents.toSorted((a, b) => Number(a.label > b.label) - Number(a.label < b.label));
  const labels = sorted.map(({ label }) => label);
  const texts = sorted.map(({ examples }) =>
    examples
      .toSorted()
      .map(splitWords)
      .filter((words) => words.length > 0),
  );
  const { features, examples } = learnFeatures(texts, host.language);
  const { sources } = features.tables;
  const featureCount = sources.length;
  const totals = sumEach(examples, featureCount);
  const set = { labels, examples, totals, featureCount };
  const profiles = profile(texts, set, sources);
  const progress = (fraction: number) => host.progress(PREPARED + (TRAINED - PREPARED) * fraction);
  progress(0);
  const { weights, biases } = learner.train(set, progress);
  const model = {
    labels,
    features,
    profiles,
    weights: tabulateWeights(weights, featureCount),
    biases: Float64Array.from(labels, (_, intent) => biases?.[intent] ?? 0),
  };
  host.progress(1);
  return model;
}
