import type { Classification } from '../../engine/host/contract.js';
import type { ForeignClassifier, Callback, Document } from '../../engine/host/foreign.js';
import { isPending, wait, type Maybe, type Steps } from '../../engine/steps.js';
import { toError } from '../../errors.js';
import { isRecord } from '../../record.js';

export type TalkifyClassifier = ForeignClassifier;

export function isTalkifyClassifier(value: unknown): value is TalkifyClassifier {
  return isRecord(value) && typeof value.getClassifications === 'function' && typeof value.create !== 'function';
}

/** The first answer by callback, or by a returned value that `isAnswer` accepts. It waits only if it has to. */
export function answerOf(call: (callback: Callback) => unknown, isAnswer: (value: unknown) => boolean): Maybe<unknown> {
  let outcome: { error: unknown; value: unknown } | undefined;
  let wake = (): void => undefined;
  const settle: Callback = (error, value) => {
    outcome ??= { error, value };
    wake();
  };
  const offer = (value: unknown): void => (isAnswer(value) ? settle(undefined, value) : undefined);
  const read = (): unknown => {
    if (outcome?.error) throw toError(outcome.error);
    return outcome?.value;
  };
  const returned = call(settle);
  if (isPending(returned)) returned.then(offer, (error) => settle(toError(error)));
  else offer(returned);
  return outcome ? read() : new Promise<void>((resolve) => (wake = resolve)).then(read);
}

/** talkify's own classifiers say "I don't know" with a result that has no label. */
export type Guess = Classification | { readonly label?: undefined; readonly value?: number };

const isLabelled = (item: unknown): item is Classification => isRecord(item) && typeof item.label === 'string';
const isGuess = (item: unknown): boolean => isRecord(item) && (!isLabelled(item) || typeof item.value === 'number');
const isShrug = (found: unknown): boolean => Array.isArray(found) && found.length > 0 && !found.some(isLabelled);

export function* guessWith(classifier: TalkifyClassifier, text: string): Steps<Guess[]> {
  // Until it is trained, talkify-natural-classifier gives an error beside its "I don't know".
  const ask = (done: Callback): unknown =>
    classifier.getClassifications(text, (error, found) => done(isShrug(found) ? undefined : error, found));
  const found = yield* wait(answerOf(ask, Array.isArray));
  if (!Array.isArray(found) || !found.every(isGuess)) {
    throw new Error('getClassifications() must give [{ label, value }]');
  }
  return found as Guess[];
}

export function* classifyWith(classifier: TalkifyClassifier, text: string): Steps<Classification[]> {
  return (yield* guessWith(classifier, text)).filter(isLabelled);
}

export const canLearn = (classifier: TalkifyClassifier): boolean =>
  typeof classifier.trainDocument === 'function' || typeof classifier.addDocument === 'function';

export function* addDocuments(classifier: TalkifyClassifier, given: Document | readonly Document[]): Steps<void> {
  if (classifier.trainDocument) {
    const takesCallback = classifier.trainDocument.length > 1;
    yield* wait(
      answerOf(
        (done) => classifier.trainDocument?.(given, done),
        () => !takesCallback,
      ),
    );
  } else for (const { text, topic } of [given].flat()) yield* wait(classifier.addDocument?.(text, topic));
}

export function* finishTraining(classifier: TalkifyClassifier): Steps<void> {
  if (classifier.initialize) {
    const takesCallback = classifier.initialize.length > 0;
    yield* wait(
      answerOf(
        (done) => classifier.initialize?.(done),
        () => !takesCallback,
      ),
    );
  } else yield* wait(classifier.train?.());
}
