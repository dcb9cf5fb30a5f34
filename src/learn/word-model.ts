import { lookUp, sumEach, type FeatureVector } from './feature-table.js';
import { createVectorizer, learnFeatures, type Features, type Message } from './features.js';
import type { Taught, Host } from './lesson.js';
import type { Reader } from './reader.js';
import { compare, profile, type Profiles, type Resemblance } from './resemblance.js';
import { createScorer } from './scoring.js';
import type { TrainingSet } from './training-set.js';
import { UNSEEN } from './vocabulary.js';
import { tabulateWeights, type WeightTable } from './weights.js';

/** An intent's score, on a log-odds scale, is its bias plus the dot product of its weights and the message. */
export interface LinearModel {
  readonly weights: readonly FeatureVector[];
  readonly biases?: readonly number[];
}

export interface Trainer {
  /** Change it whenever `train` would give another model, so that saved ones are rebuilt. */
  readonly version: string;
  train(set: TrainingSet, progress: (fraction: number) => void): LinearModel;
}

/** What the examples' words and spelling teach, as plain data that can be saved. */
export interface WordModel {
  readonly labels: readonly string[];
  readonly features: Features;
  readonly profiles: Profiles;
  readonly weights: WeightTable;
  readonly biases: Float64Array;
}

/** How far progress has come before the learner starts, and when it ends. */
const PREPARED = 0.3;
const TRAINED = 0.95;

export function trainWords(intents: readonly Taught[], reader: Reader, trainer: Trainer, host: Host): WordModel {
  host.progress(0);
  const labels = intents.map(({ label }) => label);
  const { features, examples } = learnFeatures(intents, reader);
  const { sources } = features.tables;
  const featureCount = sources.length;
  const set = { labels, examples, totals: sumEach(examples, featureCount), featureCount };
  const profiles = profile(intents, set, sources, reader);
  const progress = (fraction: number): void => host.progress(PREPARED + (TRAINED - PREPARED) * fraction);
  progress(0);
  const { weights, biases } = trainer.train(set, progress);
  return {
    labels,
    features,
    profiles,
    weights: tabulateWeights(weights, featureCount),
    biases: Float64Array.from(labels, (_, intent) => biases?.[intent] ?? 0),
  };
}

/** Scores messages by their words. Each message overwrites the arrays of the one before. */
export class WordScorer {
  readonly scores: Float64Array;
  readonly #vectorize: (text: string) => Message;
  readonly #add: (scores: Float64Array, message: Message) => void;
  readonly #sources: Uint8Array;

  constructor(
    readonly model: WordModel,
    reader: Reader,
  ) {
    this.scores = new Float64Array(model.labels.length);
    this.#vectorize = createVectorizer(model.features, reader);
    this.#add = createScorer(model.weights, model.features.idf);
    this.#sources = Uint8Array.from(model.features.tables.sources);
  }

  /** Fills `scores`. */
  score(text: string, priors?: readonly number[]): Message {
    const message = this.#vectorize(text);
    this.scores.set(this.model.biases);
    if (message.ids.length > 0) this.#add(this.scores, message);
    priors?.forEach((prior, intent) => (this.scores[intent]! += prior));
    return message;
  }

  isExample(message: Message, intent: number): boolean {
    // Stems rule out most messages, and are quicker to look up than the text is to make.
    if (!message.words.every(({ stem }) => this.hasStem(intent, stem))) return false;
    return this.model.profiles.phrases[intent]!.has(message.words.map(({ text }) => text).join(' '));
  }

  hasStem(intent: number, stem: number): boolean {
    return stem !== UNSEEN && lookUp(this.model.profiles.totals, stem, intent) > 0;
  }

  compare(message: Message, intent: number): Resemblance {
    return compare(message, intent, this.model.profiles, this.#sources);
  }
}
