import type { Callback } from '../../engine/host/foreign.js';
import { drive, type Steps } from '../../engine/steps.js';
import { isRecord } from '../../record.js';
import { demand } from './arguments.js';
import { answerOf, guessWith, type Guess, type TalkifyClassifier } from './calls.js';
import { KeywordsClassifier } from './keywords.js';
import { waitFor } from './patience.js';
import type { Topic } from './types.js';

/** Turns one classifier's results for one sentence into topics. */
export type TopicStrategy = new () => {
  collect(classification: Guess, context: object, callback: Callback): unknown;
  resolve(callback: Callback<Topic[]>): unknown;
};

/** What all the classifiers make of a sentence: never empty, best first, and topics with no name last. */
export function* topicsOf(
  sentence: string,
  classifiers: readonly TalkifyClassifier[],
  Strategy: TopicStrategy | undefined,
): Steps<Topic[]> {
  const topics: Topic[] = [];
  for (const classifier of classifiers) {
    const least = classifier instanceof KeywordsClassifier ? (classifier.threshold ?? 0) : -Infinity;
    const all = yield* waitFor('A classifier', drive(guessWith(classifier, sentence)));
    const guesses = all.filter(({ value = 0 }) => value >= least);
    if (Strategy) topics.push(...(yield* resolveWith(Strategy, guesses)));
    else topics.push(...guesses.filter(({ value }) => value !== 0).map(toTopic));
  }
  const named = ({ name }: Topic): number => Number(name !== undefined);
  topics.sort((a, b) => named(b) - named(a) || b.confidence - a.confidence);
  return topics.length > 0 ? topics : [toTopic({})];
}

const toTopic = ({ label, value }: Guess): Topic =>
  typeof label === 'string' ? { name: label, confidence: value } : { name: undefined, confidence: 0 };

function* resolveWith(Strategy: TopicStrategy, guesses: readonly Guess[]): Steps<Topic[]> {
  const strategy = new Strategy();
  for (const guess of guesses) {
    const collected = answerOf(
      (done) => strategy.collect(guess, {}, done),
      () => false,
    );
    yield* waitFor("The topic strategy's collect()", collected);
  }
  // The example in talkify's manual gives the topics in the error's place.
  const resolve = (done: Callback): unknown =>
    strategy.resolve((error, topics) => (Array.isArray(error) ? done(undefined, error) : done(error, topics)));
  const topics = yield* waitFor("The topic strategy's resolve()", answerOf(resolve, Array.isArray));
  demand(Array.isArray(topics) && topics.every(isRecord), 'A topic strategy must give [{ name, confidence }].');
  return topics as unknown as Topic[];
}
