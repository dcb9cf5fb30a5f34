import type { Callback, Document } from '../../engine/host/foreign.js';
import { Queues } from '../../engine/session/queue.js';
import { wait, type Steps } from '../../engine/steps.js';
import type { OneOrMany } from '../../engine/types.js';
import { splitSentences } from '../../languages/sentences.js';
import { demand } from './arguments.js';
import { LANGUAGE } from './built-in.js';
import { canLearn, isTalkifyClassifier, type TalkifyClassifier } from './calls.js';
import { loadContext, memoryContexts, saveContext, type ContextStore } from './contexts.js';
import { createLearner } from './learner.js';
import { runSkills, Skills, type Choice, type SkillStrategy } from './skills.js';
import { topicsOf, type TopicStrategy } from './topics.js';
import { Training } from './training.js';
import { document, isSkill, type Id, type Message, type Skill } from './types.js';

export interface BotConfig {
  readonly classifierPreference?: 'naive_bayes' | 'logistic_regression';
  readonly classifier?: OneOrMany<TalkifyClassifier>;
  readonly classifiers?: OneOrMany<TalkifyClassifier>;
  readonly contextStore?: ContextStore;
  readonly skillResolutionStrategy?: SkillStrategy | (new () => SkillStrategy);
  readonly topicResolutionStrategy?: TopicStrategy;
}

/** Calls back outside the promise, so that what the callback throws is an ordinary exception. */
function report<Value>(work: Promise<Value>, callback: Callback<Value>, salvage?: () => Value | undefined): void {
  work.then(
    (value) => process.nextTick(callback, undefined, value),
    (error: unknown) => process.nextTick(callback, error, salvage?.()),
  );
}

const METHODS = [
  'train',
  'trainAll',
  'addSkill',
  'getSkills',
  'resolve',
  'getContextStore',
  'getClassifiers',
  'getClassifier',
] as const;

export class Bot {
  readonly #classifiers: TalkifyClassifier[];
  readonly #store: ContextStore;
  readonly #training: Training;
  readonly #skills: Skills;
  readonly #topicStrategy: TopicStrategy | undefined;
  readonly #queues = new Queues();

  constructor(given?: BotConfig) {
    const config = given ?? {};
    // talkify's methods work without their bot, as in `promisify(bot.resolve)`.
    for (const name of METHODS) Object.assign(this, { [name]: this[name].bind(this) });
    this.#skills = new Skills(config.skillResolutionStrategy);
    this.#topicStrategy = config.topicResolutionStrategy;
    demand(
      !this.#topicStrategy || typeof this.#topicStrategy === 'function',
      'topicResolutionStrategy must be a constructor, not an instance.',
    );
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
    this.#skills.add(skill, typeof options === 'object' && options ? options : { minConfidence: options });
    return this;
  }

  getSkills(): unknown[] {
    return this.#skills.list();
  }

  /** Answers a message, one skill a sentence. One id's messages are answered in the order of these calls. */
  resolve(id: Id, text: string, callback: Callback<Message[]>): this {
    demand(typeof callback === 'function', 'resolve takes an id, a text and a callback.');
    // When only the saving fails, the callback gets the replies beside the error.
    let replies: Message[] | undefined;
    const turn = this.#turn(id, text, (messages) => (replies = messages));
    report(this.#queues.run(String(id), turn), callback, () => replies);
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

  *#turn(id: Id, text: string, answered: (messages: Message[]) => void): Steps<Message[]> {
    demand(id !== undefined && id !== null && typeof text === 'string', 'resolve takes an id, a text and a callback.');
    yield* wait(this.#training.finish());
    const { lock, ...context } = yield* loadContext(this.#store, id);
    const sentences = splitSentences(text, LANGUAGE);
    const locked = this.#skills.locked(lock, text);
    const choices = locked ? [locked] : yield* this.#choose(sentences);
    const messages = yield* runSkills(choices, context, text, sentences);
    answered(messages);
    yield* saveContext(this.#store, id, context);
    return messages;
  }

  *#choose(sentences: readonly string[]): Steps<Choice[]> {
    const choices: Choice[] = [];
    for (const sentence of sentences) {
      const topics = yield* topicsOf(sentence, this.#classifiers, this.#topicStrategy);
      choices.push(yield* this.#skills.choose(sentence, topics));
    }
    return choices;
  }
}
