import { ReparteeError, conversationError, reasonOf } from '../../errors.js';
import { isRecord } from '../../record.js';
import type { Limits } from '../limits.js';
import type { ClassifierUse, Model } from '../model.js';
import type { Warning } from '../observe/events.js';
import type { Reach } from '../reach.js';
import { assertStorable, assign, createVars } from '../session/record.js';
import { drive, isPending, wait, waitAtMost, type Maybe, type Steps } from '../steps.js';
import type { Vars } from '../types.js';
import {
  DEFAULT_THRESHOLD,
  SetupError,
  type Classification,
  type Classifier,
  type ClassifierHost,
  type ClassifierPlugin,
  type ClassifyContext,
} from './contract.js';
import type { ForeignClassifier } from './foreign.js';

/** Fewer examples train faster than a file is read. */
const WORTH_SAVING = 100;

/** Gives the model kept in `slot` if it was trained on the same `inputs`; otherwise trains and keeps it. */
export type ModelCache = <Value>(slot: string, inputs: unknown, train: () => Value) => Value;

export interface Progress {
  readonly classifier: string;
  /** From 0 to 1. The last report of a training is 1. */
  readonly fraction: number;
  /** What it is doing, where that is not training, such as "Encoding examples". */
  readonly task?: string;
}

export interface HostSettings {
  readonly limits: Limits;
  readonly cache: ModelCache | undefined;
  /** A path in the cache folder that is this bot's alone, for each `slot`. */
  readonly cachePath: ((slot: string) => string) | undefined;
  readonly onProgress: ((progress: Progress) => void) | undefined;
  /** Makes a plugin of a foreign classifier, with a name that is not `taken`. */
  adapt(given: ClassifierPlugin | ForeignClassifier, taken: readonly string[]): ClassifierPlugin;
}

/** One plugin, made for one list. */
export interface Trained {
  readonly name: string;
  readonly threshold: number;
  readonly classifier: Classifier;
}

/** Lets a plugin that reports progress put off `setupTime`. */
interface SetupClock {
  restart?: () => void;
}

const isScore = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value <= 1;

const thresholdOf = (plugin: ClassifierPlugin, use: ClassifierUse): number =>
  use.threshold ?? plugin.threshold ?? DEFAULT_THRESHOLD;

export function assertPlugin(plugin: unknown, origin: string): asserts plugin is ClassifierPlugin {
  const refuse = (why: string): ReparteeError =>
    new ReparteeError('ERR_PLUGIN', `${origin} is not a classifier plugin: ${why}.`);
  if (!isRecord(plugin) || typeof plugin.create !== 'function') throw refuse('it needs a create() function');
  if (typeof plugin.name !== 'string' || plugin.name === '') throw refuse('it needs a name');
  if (plugin.threshold !== undefined && !isScore(plugin.threshold)) throw refuse('its threshold must be from 0 to 1');
}

/** Hosts the plugins: makes them for each list, and keeps a faulty one from harming a turn. */
export class ClassifierHosting {
  readonly #uses: ClassifierUse[];
  readonly #registered = new Map<string, ClassifierPlugin>();
  readonly #open = new Set<Classifier>();
  /** Closes the classifiers of a list made at run time, once nothing holds that list. */
  readonly #dropped = new FinalizationRegistry<Classifier>((classifier) => void this.#close([classifier]));
  #trained = new WeakMap<Reach, Maybe<readonly Trained[]>>();
  #observed: boolean | undefined;

  constructor(
    private readonly model: Pick<Model, 'classifiers' | 'language' | 'lists'>,
    private readonly settings: HostSettings,
    private readonly warn: (warning: Warning) => void,
  ) {
    this.#uses = [...model.classifiers];
  }

  register(given: ClassifierPlugin | ForeignClassifier): void {
    const plugin = this.settings.adapt(given, [...this.#registered.keys()]);
    assertPlugin(plugin, 'The value given');
    const { name } = plugin;
    this.#registered.set(name, plugin);
    if (!this.#uses.some((use) => use.name === name)) {
      this.#uses.push({ name, place: { file: `plugin ${name}` }, options: {}, load: () => plugin });
    }
    this.#trained = new WeakMap();
    this.#observed = undefined;
  }

  /** The classifiers of a list, in the order they are asked. */
  of({ learner: reach }: Reach): Maybe<readonly Trained[]> {
    let trained = this.#trained.get(reach);
    if (!trained) this.#trained.set(reach, (trained = drive(this.#trainAll(reach))));
    return trained;
  }

  /** The scores of the responses in reach, from `least` up, best first. A faulty classifier is reported and gives none. */
  *ask(
    { name, classifier }: Trained,
    reach: Reach,
    text: string,
    { client, vars, chain }: ClassifyContext,
    least = 0,
  ): Steps<Classification[]> {
    const { classifierTime } = this.settings.limits;
    try {
      const late = (): Error => new Error(`it gave no answer in ${classifierTime} ms`);
      const answer = classifier.classify(text, { client, vars, chain, least });
      const scores: unknown = isPending(answer) ? yield* waitAtMost(answer, classifierTime, late) : answer;
      if (Array.isArray(scores) && scores.length === 0) return [];
      if (!isClassifications(scores)) throw new Error('it must return [{ label, value }], with values from 0 to 1');
      return scores
        .filter(({ label, value }) => value >= least && reach.byName.has(label))
        .sort((a, b) => b.value - a.value);
    } catch (error) {
      this.#passOver(name, error);
      return [];
    }
  }

  /** False once it is known that no plugin observes. */
  get mayObserve(): boolean {
    return this.#observed !== false;
  }

  /** Shows a message to the classifiers that observe, and sets the variables they give. A faulty one sets none. */
  *observe(reach: Reach, text: string, context: ClassifyContext, vars: Vars): Steps<void> {
    this.#observed ??= yield* this.#anyObserves();
    if (!this.#observed) return;
    const { classifierTime } = this.settings.limits;
    const late = (): Error => new Error(`observe() gave no answer in ${classifierTime} ms`);
    for (const { name, classifier } of yield* wait(this.of(reach))) {
      try {
        const given: unknown = yield* waitAtMost(classifier.observe?.(text, context), classifierTime, late);
        if (given === undefined) continue;
        if (!isRecord(given)) throw new Error('observe() must return an object of variables, or nothing');
        assertStorable(createVars(given), 'observe()');
        // A copy, as it may hand every user the same object.
        for (const [key, value] of Object.entries(JSON.parse(JSON.stringify(given)) as Vars)) assign(vars, key, value);
      } catch (error) {
        this.#passOver(name, error);
      }
    }
  }

  *#anyObserves(): Steps<boolean> {
    for (const use of this.#uses) {
      const plugin = this.#registered.get(use.name) ?? (yield* wait(use.load()));
      if (plugin.observes) return true;
    }
    return false;
  }

  close(): Promise<void> {
    return this.#close([...this.#open]);
  }

  async #close(classifiers: readonly Classifier[]): Promise<void> {
    await Promise.allSettled(classifiers.filter((one) => this.#open.delete(one)).map(async (one) => one.close?.()));
  }

  *#trainAll(reach: Reach): Steps<Trained[]> {
    const known = this.#trained;
    const trained: Trained[] = [];
    for (const use of [...this.#uses]) {
      const plugin = this.#registered.get(use.name) ?? (yield* wait(use.load()));
      const threshold = thresholdOf(plugin, use);
      trained.push({ name: plugin.name, threshold, classifier: yield* this.#train(plugin, use, reach) });
    }
    known.set(reach, trained);
    return trained;
  }

  *#train(plugin: ClassifierPlugin, use: ClassifierUse, reach: Reach): Steps<Classifier> {
    const { intents } = reach;
    const clock: SetupClock = {};
    const host = this.#hostFor(plugin, use, reach, clock);
    const { setupTime } = this.settings.limits;
    try {
      const late = (): Error => new Error(`create() did not finish in ${setupTime} ms`);
      const creating = plugin.create(intents, use.options, host);
      const classifier = yield* waitAtMost(creating, setupTime, late, (restart) => (clock.restart = restart));
      if (typeof classifier?.classify !== 'function') throw new Error('create() must return { classify }');
      if (classifier.close) this.#keepOpen(classifier, reach);
      return classifier;
    } catch (error) {
      if (error instanceof SetupError) throw conversationError([{ ...use.place, message: error.message }]);
      this.#passOver(plugin.name, error);
      // Reported again each time it is missed, as no one may have been listening at load.
      return {
        classify() {
          throw error;
        },
      };
    } finally {
      clock.restart = undefined;
      host.progress(1);
    }
  }

  #keepOpen(classifier: Classifier, reach: Reach): void {
    // A plugin may give every list the same object, which must then outlive each of them.
    if (this.#open.has(classifier)) this.#dropped.unregister(classifier);
    else this.#dropped.register(reach, classifier, classifier);
    this.#open.add(classifier);
  }

  #hostFor(plugin: ClassifierPlugin, use: ClassifierUse, { list, intents }: Reach, clock: SetupClock): ClassifierHost {
    const { name } = plugin;
    const { language, lists } = this.model;
    const { cache, cachePath, limits, onProgress } = this.settings;
    // Not the list itself, which a classifier that keeps its host would then keep alive.
    const listIndex = lists.indexOf(list);
    const place = `${this.#uses.indexOf(use)} ${name}`;
    let training = false;
    return {
      language,
      folder: use.folder ?? '.',
      threshold: thresholdOf(plugin, use),
      limits: { classifierTime: limits.classifierTime, setupTime: limits.setupTime },
      get cachePath() {
        return listIndex < 0 ? undefined : cachePath?.(place);
      },
      saved: (version, train) => {
        const large = intents.reduce((count, { examples }) => count + examples.length, 0) >= WORTH_SAVING;
        if (!cache || !large || listIndex < 0) return train();
        const slot = `${this.#uses.indexOf(use)} ${listIndex}`;
        return cache(slot, [name, version, use.options, language, intents], train);
      },
      progress(fraction, task) {
        clock.restart?.();
        const report = { classifier: name, fraction: Math.max(0, Math.min(fraction, 1)), ...(task && { task }) };
        if (training || fraction < 1) onProgress?.(report);
        training = fraction < 1;
      },
      warn: (message) => this.warn({ code: 'CLASSIFIER', message: `Classifier "${name}": ${message}` }),
    };
  }

  #passOver(name: string, error: unknown): void {
    this.warn({ code: 'CLASSIFIER', message: `Classifier "${name}" was passed over: ${reasonOf(error)}` });
  }
}

function isClassifications(scores: unknown): scores is Classification[] {
  return (
    Array.isArray(scores) &&
    scores.every((score) => isRecord(score) && typeof score.label === 'string' && isScore(score.value))
  );
}
