import type { Classification } from '../../engine/host/contract.js';
import type { Callback, Document } from '../../engine/host/foreign.js';
import { Queues } from '../../engine/session/queue.js';
import { drive, wait, type Steps } from '../../engine/steps.js';
import type { OneOrMany } from '../../engine/types.js';
import { splitSentences } from '../../languages/sentences.js';
import { demand } from './arguments.js';
import { LANGUAGE } from './built-in.js';
import { canLearn, classifyWith, isTalkifyClassifier, type TalkifyClassifier } from './calls.js';
import { loadContext, memoryContexts, saveContext, type ContextStore } from './contexts.js';
import { createLearner } from './learner.js';
import { waitFor } from './patience.js';
import { runSkills, Skills, type Choice } from './skills.js';
import { Training } from './training.js';
import { document, isSkill, type Id, type Message, type Skill } from './types.js';

export interface BotConfig {
  readonly classifierPreference?: 'naive_bayes' | 'logistic_regression';
  readonly classifier?: OneOrMany<TalkifyClassifier>;
  readonly classifiers?: OneOrMany<TalkifyClassifier>;
  readonly contextStore?: ContextStore;
}

/** Calls back outside the promise, so that what the callback throws is an ordinary exception. */
function report<Value>(work: Promise<Value>, callback: Callback<Value>): void {
  work.then(
    (value) => process.nextTick(callback, undefined, value),
    (error: unknown) => process.nextTick(callback, error),
  );
}

export class Bot {
  readonly #classifiers: TalkifyClassifier[];
  readonly #store: ContextStore;
  readonly #training: Training;
  readonly #skills = new Skills();
  readonly #queues = new Queues();

  constructor(given?: BotConfig) {
    const config = given ?? {};
    for (const key of ['skillResolutionStrategy', 'topicResolutionStrategy']) {
      demand(!Reflect.get(config, key), `${key} is not supported. Use a classifier of your own, or minConfidence.`);
    }
    this.#classifiers = [config.classifier ?? config.classifiers ?? createLearner(config.classifierPreference)].flat();
    demand(this.#classifiers.every(isTalkifyClassifier), 'A classifier needs a getClassifications() function.');
    this.#store = config.contextStore ?? memoryContexts();
    demand(
      typeof this.#store.get === 'function' && typeof this.#store.put === 'function',
      'A contextStore needs get() and put().',
    );
    this.#training = new Training(this.#classifiers.findLast(canLearn));
  }

  train(topic: string, text: OneOrMany<string>, callback?: Callback): this {
    for (const each of [text].flat().map((one) => document(topic, one))) this.#training.add(each);
    if (callback) report(this.#training.finish(), callback);
    return this;
  }

  trainAll(documents: readonly { topic: string; text: OneOrMany<string> }[], callback?: Callback): this {
    try {
      demand(documents instanceof Array, 'trainAll takes a list of TrainingDocuments.');
      this.#training.add(
        documents.flatMap((each): Document[] => [each?.text].flat().map((text) => document(each?.topic, text))),
      );
    } catch (error) {
      if (!callback) throw error;
      process.nextTick(callback, error);
      return this;
    }
    if (callback) report(this.#training.finish(), callback);
    return this;
  }

  addSkill(skill: Skill, options?: number | { minConfidence?: number }): this {
    demand(isSkill(skill), 'addSkill takes a Skill.');
    const minConfidence = (typeof options === 'object' ? options?.minConfidence : options) ?? 0;
    demand(Number.isFinite(minConfidence), `The minConfidence of skill "${skill.name}" must be a number.`);
    this.#skills.add(skill, minConfidence);
    return this;
  }

  /** Answers a message, one skill a sentence. One id's messages are answered in the order of these calls. */
  resolve(id: Id, text: string, callback: Callback<Message[]>): this {
    demand(typeof callback === 'function', 'resolve takes an id, a text and a callback.');
    report(this.#queues.run(String(id), this.#turn(id, text)), callback);
    return this;
  }

  getContextStore(): ContextStore {
    return this.#store;
  }

  getClassifiers(): TalkifyClassifier[] {
    return [...this.#classifiers];
  }

  getClassifier(): TalkifyClassifier | undefined {
    return this.#classifiers.at(-1);
  }

  *#turn(id: Id, text: string): Steps<Message[]> {
    demand(id !== undefined && id !== null && typeof text === 'string', 'resolve takes an id, a text and a callback.');
    yield* wait(this.#training.finish());
    const { lock, ...context } = yield* loadContext(this.#store, id);
    const sentences = splitSentences(text, LANGUAGE);
    const locked = this.#skills.locked(lock, text);
    const choices = locked ? [locked] : yield* this.#choose(sentences);
    const messages = yield* runSkills(choices, context, text, sentences);
    yield* saveContext(this.#store, id, context);
    return messages;
  }

  *#choose(sentences: readonly string[]): Steps<Choice[]> {
    const choices: Choice[] = [];
    for (const sentence of sentences) {
      const scores: Classification[] = [];
      for (const classifier of this.#classifiers) {
        scores.push(...(yield* waitFor('A classifier', drive(classifyWith(classifier, sentence)))));
      }
      const ranked = scores.filter(({ value }) => value !== 0).sort((a, b) => b.value - a.value);
      choices.push(this.#skills.choose(sentence, ranked));
    }
    return choices;
  }
}
