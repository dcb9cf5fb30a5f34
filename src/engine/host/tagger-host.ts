import { setImmediate } from 'node:timers/promises';
import { conversationError, reasonOf } from '../../errors.js';
import { regionOf } from '../../languages/index.js';
import { Message } from '../../match/message.js';
import { isRecord } from '../../record.js';
import { FREE_TEXT, type EntityMatch } from '../../values/entity.js';
import type { Model, TaggerUse } from '../model.js';
import type { Warning } from '../observe/events.js';
import { drive, wait, waitAtMost, type Maybe, type Steps } from '../steps.js';
import type { HostSettings } from './classifier-host.js';
import { SetupError, bareHost, type ClassifierHost } from './contract.js';
import { Lessons, unlisted, type Lesson } from './lessons.js';
import type { Mark, MarkedExample, Tagger, TaggerInput, TaggerPlugin } from './tagger-contract.js';
import type { TypeHosting } from './type-host.js';

/** Fewer examples train faster than a file is read. */
const WORTH_SAVING = 20;
/** Milliseconds of reading examples after which other work has a turn, as the cache does not shorten this. */
const LONGEST_HOLD = 50;
const ALWAYS_FOUND = ['number', 'date', 'time'];
/** Examples are read at one fixed moment, so that what is learned does not depend on the day. */
const EXAMPLE_TIME = Date.UTC(2024, 0, 10, 12);

/** The values of a type in the text being tagged. */
type Find = (type: string, region: string | undefined) => readonly EntityMatch[];

interface Trained {
  readonly name: string;
  readonly tagger: Tagger;
  /** The types to look for, each with its slot's region. */
  readonly types: ReadonlyMap<string, string | undefined>;
}

export function isTaggerPlugin(plugin: unknown): plugin is TaggerPlugin {
  return isRecord(plugin) && typeof plugin.learn === 'function' && typeof plugin.name === 'string' && !plugin.create;
}

/** Hosts the tagger: trains it for each lesson, and keeps a faulty one from harming a turn. */
export class TaggerHosting {
  readonly lessons: Lessons;
  #registered: TaggerPlugin | undefined;
  /** Milliseconds spent on examples since other work last had a turn. */
  #held = 0;
  #trained = new WeakMap<Lesson, Maybe<Trained>>();

  constructor(
    private readonly model: Pick<Model, 'tagger' | 'language' | 'lists' | 'entities'>,
    private readonly settings: HostSettings,
    private readonly entities: TypeHosting,
    private readonly warn: (warning: Warning) => void,
  ) {
    this.lessons = new Lessons({ lists: model.tagger ? model.lists : [] });
  }

  /** It takes the default's place, or that of the one of its name under `tagger`. */
  register(plugin: TaggerPlugin): void {
    const use = this.model.tagger;
    if (use?.isDefault || use?.name === plugin.name) this.#registered = plugin;
    this.forget();
  }

  /** For when a type has changed what the examples hold. */
  forget(): void {
    this.#trained = new WeakMap();
  }

  async ready(): Promise<void> {
    for (const lesson of this.lessons.all) await this.#of(lesson, this.model.tagger as TaggerUse);
  }

  /** The values in a text. Undefined with `tagger: false`, and from a faulty tagger, which is reported. */
  *tag(lesson: Lesson, text: string, asked?: string, find = this.#finder(text)): Steps<readonly Mark[] | undefined> {
    if (!this.model.tagger) return undefined;
    const { name, tagger, types } = yield* wait(this.#of(lesson, this.model.tagger));
    const { classifierTime } = this.settings.limits;
    const input = inputOf(text, asked, types, find);
    try {
      const late = (): Error => new Error(`it gave no answer in ${classifierTime} ms`);
      return checked(yield* waitAtMost(tagger.tag(input), classifierTime, late), text);
    } catch (error) {
      this.#passOver(name, error);
      return undefined;
    }
  }

  #of(lesson: Lesson, use: TaggerUse): Maybe<Trained> {
    const known = this.#trained;
    let trained = known.get(lesson);
    if (!trained) {
      const keeping = function* (steps: Steps<Trained>): Steps<Trained> {
        const done = yield* steps;
        known.set(lesson, done);
        return done;
      };
      known.set(lesson, (trained = drive(keeping(this.#train(lesson, use)))));
    }
    return trained;
  }

  *#train(lesson: Lesson, use: TaggerUse): Steps<Trained> {
    const plugin = this.#registered ?? (yield* wait(use.load()));
    const { name } = plugin;
    const types = new Map<string, string | undefined>([
      ...[...this.model.entities.keys(), ...ALWAYS_FOUND].map((type) => [type, undefined] as const),
      ...(lesson.form?.slots ?? []).map(({ type, region }) => [type, region] as const),
    ]);
    types.delete(FREE_TEXT);
    const written: MarkedExample[] = [];
    for (const { text, asked, marks = [] } of lesson.examples) {
      const start = performance.now();
      written.push({ ...inputOf(text, asked, types, this.#finder(text)), marks });
      this.#held += performance.now() - start;
      if (this.#held < LONGEST_HOLD) continue;
      this.#held = 0;
      yield setImmediate();
    }
    const examples = [...written, ...unlisted(lesson, written)];
    let restart: (() => void) | undefined;
    const host = this.#hostFor(name, use, lesson.key, examples, () => restart?.());
    const { setupTime } = this.settings.limits;
    try {
      const late = (): Error => new Error(`learn() did not finish in ${setupTime} ms`);
      const learning = plugin.learn(examples, use.options, host);
      const tagger = yield* waitAtMost(learning, setupTime, late, (again) => (restart = again));
      if (typeof tagger?.tag !== 'function') throw new Error('learn() must return { tag }');
      return { name, tagger, types };
    } catch (error) {
      if (error instanceof SetupError) throw conversationError([{ ...use.place, message: error.message }]);
      this.#passOver(name, error);
      // Reported again each time it is missed, as no one may have been listening at load.
      const tag = (): never => {
        throw error;
      };
      return { name, tagger: { tag }, types };
    } finally {
      host.progress(1);
    }
  }

  #finder(text: string): Find {
    const { language } = this.model;
    const message = new Message(text);
    const context = { language, now: EXAMPLE_TIME, timezone: undefined, client: {}, asked: false };
    return (type, region) => this.entities.find(type, message, { ...context, region: region ?? regionOf(language) });
  }

  #hostFor(
    name: string,
    use: TaggerUse,
    key: string | undefined,
    examples: readonly MarkedExample[],
    putOffDeadline: () => void,
  ): ClassifierHost {
    const { language } = this.model;
    const { cache, cachePath, limits, onProgress } = this.settings;
    let training = false;
    return {
      ...bareHost(language, use.folder),
      limits: { classifierTime: limits.classifierTime, setupTime: limits.setupTime },
      get cachePath() {
        return key && cachePath?.(`tagger ${name}`);
      },
      saved: (version, train) =>
        cache && key && examples.length >= WORTH_SAVING
          ? cache(`tagger ${key}`, [name, version, use.options, language, examples], train)
          : train(),
      progress(fraction, task) {
        putOffDeadline();
        const report = { classifier: name, fraction: Math.max(0, Math.min(fraction, 1)), ...(task && { task }) };
        if (training || fraction < 1) onProgress?.(report);
        training = fraction < 1;
      },
      warn: (message) => this.warn({ code: 'TAGGER', message: `Tagger "${name}": ${message}` }),
    };
  }

  #passOver(name: string, error: unknown): void {
    this.warn({ code: 'TAGGER', message: `Tagger "${name}" was passed over: ${reasonOf(error)}` });
  }
}

function inputOf(text: string, asked: string | undefined, types: Trained['types'], find: Find): TaggerInput {
  const values = [...types].flatMap(([type, region]) =>
    find(type, region).map(({ start, end }) => ({ type, start, end })),
  );
  return asked === undefined ? { text, values } : { text, asked, values };
}

function checked(marks: unknown, text: string): readonly Mark[] {
  let free = 0;
  const isMark = (item: unknown): item is Mark => {
    if (!isRecord(item) || typeof item.slot !== 'string') return false;
    const { start, end } = item as unknown as Mark;
    const fits = Number.isInteger(start) && Number.isInteger(end) && start >= free && start < end && end <= text.length;
    free = end;
    return fits;
  };
  if (Array.isArray(marks) && marks.every(isMark)) return marks;
  throw new Error('tag() must return [{ slot, start, end }], in order, with offsets in the text and no overlap');
}
