import { loadBot } from '../../conversation/load.js';
import type { BotOptions } from '../../conversation/options.js';
import type { Bot } from '../../engine/bot.js';
import { keyOf } from '../../engine/request.js';
import { drive } from '../../engine/steps.js';
import { newSession } from '../../engine/session/record.js';
import type { ClientArgs, Reply, Turn, Vars } from '../../engine/types.js';
import { ReparteeError, type Place } from '../../errors.js';
import { describeSteps } from '../explain.js';
import { compare, type Difference, type Result } from './compare.js';
import { Reached } from './coverage.js';
import type { Step, Surroundings, Test } from './read.js';
import type { Script } from './stubs.js';
import { Watch } from './watch.js';
import { whyNot } from './why-not.js';

/** A Wednesday. Fixed, so that "tomorrow" is the same day in every run. */
const DEFAULT_NOW = Date.parse('2025-01-01T12:00:00Z');
/** Ends a step in which a timer sets itself again for ever. */
const MOST_TIMERS = 10_000;

/** A step as it went. */
export interface Played extends Pick<
  Step,
  'user' | 'trigger' | 'staff' | 'handBack' | 'wait' | 'now' | 'reset' | 'as'
> {
  replies?: readonly Reply[];
  pushed?: readonly Reply[];
  error?: { readonly code: string; readonly message: string };
}

export interface Failure {
  readonly place: Place;
  readonly conversation: readonly Played[];
  readonly differences: readonly Difference[];
  readonly why: readonly string[];
}

type Verdict = Pick<Failure, 'differences' | 'why'>;

/** What has happened in a step so far. */
interface Scene {
  readonly key: string;
  readonly watches: Watch[];
  readonly pushes: Reply[][];
  /** The first, whoever's turn it was. */
  error?: ReparteeError;
}

/** A loaded bot with a clock and a memory store of its own, on which tests run one at a time. */
export class Stage {
  bot!: Bot;
  reached!: Reached;
  #now = DEFAULT_NOW;
  #scene: Scene | undefined;
  readonly #calls = new Map<Script, number>();
  readonly #users = new Map<string, ClientArgs>();

  static async of(path: string, options: BotOptions): Promise<Stage> {
    const stage = new Stage();
    stage.bot = await loadBot(path, { ...options, clock: () => stage.#now });
    stage.reached = new Reached(stage.bot.runtime.model);
    await stage.bot.outreach.hold();
    // It would come by real time, in whichever step happened to be running.
    stage.bot.runtime.pushLate = () => Promise.resolve();
    stage.bot.on('push', (replies, { session }) => session === stage.#scene?.key && stage.#scene.pushes.push(replies));
    stage.bot.on('error', (error) => stage.#scene && (stage.#scene.error ??= error));
    return stage;
  }

  /** Stops at the first step that fails, as the later ones build on it. */
  async run(test: Test, file: Surroundings): Promise<Failure | undefined> {
    await this.#clear();
    this.#now = test.now ?? file.now ?? DEFAULT_NOW;
    const conversation: Played[] = [];
    for (const step of test.steps) {
      const { user, trigger, staff, handBack, wait, now, reset, as } = step;
      const played: Played = { user, trigger, staff, handBack, wait, now, reset, as };
      conversation.push(played);
      const client = { ...file.client, ...test.client, ...step.client, ...(as !== undefined && { userId: as }) };
      const scripts = [...step.scripts, ...test.scripts, ...file.scripts];
      const verdict = await this.#play({ ...step, client, scripts }, test.timers, played);
      if (verdict) return { place: step.place, conversation, ...verdict };
    }
    return undefined;
  }

  async #play(step: Step, timers: boolean, played: Played): Promise<Verdict | undefined> {
    const { runtime } = this.bot;
    const { client, scripts, expected } = step;
    const scene: Scene = (this.#scene = { key: this.#keyOf(client), watches: [], pushes: [] });
    const draws = [...step.random];
    runtime.hooks = ({ key }) => {
      const watch = new Watch({ scripts, calls: this.#calls, draws, reached: this.reached });
      if (key === scene.key) scene.watches.push(watch);
      return watch;
    };
    const result = await this.#perform(step, timers, scene).catch((error: unknown): Result => {
      if (error instanceof ReparteeError) return { replies: [], pushed: [], error };
      throw error;
    });
    const { replies, pushed, error } = result;
    Object.assign(played, { replies, error: error && { code: error.code, message: error.message } });
    if (pushed !== replies && pushed.length > 0) played.pushed = pushed;
    const differences = compare(step, result);
    if (differences.length === 0) return undefined;
    const steps = scene.watches.at(-1)?.notes.steps ?? [];
    const wanted = error || steps.length === 0 ? undefined : (expected.response ?? expected.path?.at(-1));
    const lost = wanted === undefined ? [] : whyNot(wanted, { runtime, client, steps });
    return { differences, why: [...describeSteps(steps), ...lost] };
  }

  async #perform(step: Step, timers: boolean, scene: Scene): Promise<Result> {
    const { user, trigger, staff, handBack, reset, client } = step;
    const until = (step.now ?? this.#now) + (step.wait ?? 0);
    if (timers) await this.#runTimers(until);
    this.#now = until;
    if (user !== undefined || trigger !== undefined) {
      if (scene.error) throw scene.error;
      scene.pushes.length = 0;
      const turn = await this.#send(step, scene.key);
      if (!timers) for (const { id } of turn.later ?? []) await this.bot.unschedule(id, client);
      return { ...turn, pushed: scene.pushes.filter((replies) => replies !== turn.replies).flat(), error: scene.error };
    }
    if (reset !== undefined) await this.#reset(client, reset);
    if (staff !== undefined || handBack) {
      if (!(await this.bot.outreach.conversation(scene.key)).handedOff) {
        throw new ReparteeError('ERR_ARGUMENT', 'This step needs a user who is handed off, and this one is not.');
      }
      await (staff === undefined ? this.bot.handBack(client) : this.bot.push(staff, client));
      if (timers) await this.#runTimers(until);
    }
    return this.#sumUp(scene);
  }

  async #runTimers(until: number): Promise<void> {
    const reach = (time: number): void => void (this.#now = Math.max(this.#now, time));
    for (let count = 1; await this.bot.outreach.runNext(until, reach); count++) {
      if (count <= MOST_TIMERS) continue;
      throw new ReparteeError('ERR_TOO_MANY', `More than ${MOST_TIMERS} timers came due in one step. Wait for less.`);
    }
  }

  #send({ user = '', trigger, captures, client }: Step, key: string): Promise<Turn> {
    if (trigger === undefined) return this.bot.listen(user, client);
    return captures ? this.bot.outreach.trigger(key, trigger, client, captures) : this.bot.trigger(trigger, client);
  }

  /** A step with no turn of its own has for replies all that reached the user. */
  async #sumUp({ key, watches, pushes, error }: Scene): Promise<Result> {
    const { vars, stack, handOff } = (await drive(this.bot.runtime.sessions.peek(key, this.#now))).session;
    const turns = watches.flatMap(({ turn }) => turn ?? []);
    const later = turns.flatMap((turn) => turn.later ?? []);
    const replies = pushes.flat();
    const state = { vars, chain: stack.at(-1)?.chain ?? null, handedOff: handOff && (true as const) };
    return { ...turns.at(-1), ...state, replies, pushed: replies, later, error };
  }

  /** Notes the user, to be forgotten after the test. A client that names nobody fails in its turn. */
  #keyOf(client: ClientArgs): string {
    try {
      const key = keyOf(client, this.bot.sessionKey);
      this.#users.set(key, client);
      return key;
    } catch {
      return '';
    }
  }

  async #reset(client: ClientArgs, vars: Vars | null): Promise<void> {
    await this.bot.reset(client);
    if (!vars) return;
    const { store, limits } = this.bot.runtime;
    await store.set(this.#keyOf(client), JSON.stringify({ ...newSession(this.#now), vars }), limits.sessionLife);
  }

  async #clear(): Promise<void> {
    for (const client of this.#users.values()) await this.bot.reset(client);
    this.#users.clear();
    this.#calls.clear();
  }
}
