import { createConfidence } from './confidence.js';
import { FORMAT, canTeach, inOrder, type Host, type Taught } from './lesson.js';
import { learnWithTable } from './meaning/by-table.js';
import { UNDERSTOOD } from './meaning/clauses.js';
import { indexOfBest, share, toOdds, type Guess } from './ranking.js';
import { meaningReader, plainReader, type Reader } from './reader.js';
import { warmUp } from './warm-up.js';
import { WordScorer, trainWords, type Trainer } from './word-model.js';

export interface Learner<Context = unknown> extends Trainer {
  /** Whether word meanings count too, in a language that has a table of them. Default: false. */
  readonly meanings?: boolean;
  /** Log odds to add to an intent's score for this one message. */
  prior?(label: string, context: Context): number;
}

interface Learnt {
  readonly labels: readonly string[];
  classify(text: string, least: number, priors?: readonly number[]): Guess[];
}

/**
 * Makes a classifier of a way to train weights: turns texts into features, saves the model, and gives values that can
 * reject. Scores say only which intent is likeliest, and with a single intent that is always the same one. So the
 * winner's value comes from how much the message resembles its examples, and the others get that value times their
 * odds against the winner. A message that shares nothing with any example gets an empty list.
 */
export function learnFromExamples<Context extends { readonly least?: number }>(
  intents: readonly Taught[],
  host: Host,
  learner: Learner<Context>,
): { classify(text: string, context: Context): Guess[] } {
  if (!intents.some(canTeach)) return { classify: () => [] };
  const reader = learner.meanings ? meaningReader(host.language) : undefined;
  const start = performance.now();
  const learnt: Learnt = reader
    ? learnWithTable(intents, host, learner, reader)
    : learnBySpelling(intents, host, learner, plainReader(host.language));
  warmUp(intents, host.language, performance.now() - start, (text) => learnt.classify(text, UNDERSTOOD));
  return {
    classify(text, context) {
      // The learner's code runs first, as the scorer's arrays are shared between calls.
      const priors = learner.prior && learnt.labels.map((label) => learner.prior!(label, context));
      return learnt.classify(text, context?.least ?? 0, priors);
    },
  };
}

function learnBySpelling(intents: readonly Taught[], host: Host, learner: Trainer, reader: Reader): Learnt {
  const model = host.saved(`${FORMAT}/${learner.version}`, () => trainWords(inOrder(intents), reader, learner, host));
  host.progress(1);
  const words = new WordScorer(model, reader);
  const confidence = createConfidence(words, reader);
  return {
    labels: model.labels,
    classify(text, least, priors) {
      const message = words.score(text, priors);
      if (message.ids.length === 0) return [];
      const winner = indexOfBest(words.scores);
      const rivalry = toOdds(words.scores, winner);
      return share(confidence(message, winner, rivalry), words.scores, model.labels, least);
    },
  };
}
