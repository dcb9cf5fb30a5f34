import { loadBot } from '../../conversation/load.js';
import type { BotOptions } from '../../conversation/options.js';
import type { Bot } from '../../engine/bot.js';
import { keyOf } from '../../engine/request.js';
import { newSession } from '../../engine/session/record.js';
import type { ClientArgs, Reply, Turn, Vars } from '../../engine/types.js';
import { ReparteeError, type Place } from '../../errors.js';
import { describeSteps } from '../explain.js';
import { compareError, compareTurn, type Difference } from './compare.js';
import { Reached } from './coverage.js';
import type { Step, Surroundings, Test } from './read.js';
import type { Script } from './stubs.js';
import { Watch } from './watch.js';
import { whyNot } from './why-not.js';

/** A Wednesday. Fixed, so that "tomorrow" is the same day in every run. */
const DEFAULT_NOW = Date.parse('2025-01-01T12:00:00Z');

/** A step as it went. */
export interface Played extends Pick<Step, 'user' | 'trigger' | 'wait' | 'reset' | 'as'> {
  replies?: readonly Reply[];
  error?: { readonly code: string; readonly message: string };
}

export interface Failure {
  readonly place: Place;
  readonly conversation: readonly Played[];
  readonly differences: readonly Difference[];
  readonly why: readonly string[];
}

type Verdict = Pick<Failure, 'differences' | 'why'>;

/** A loaded bot with a clock and a memory store of its own, on which tests run one at a time. */
export class Stage {
  bot!: Bot;
  reached!: Reached;
  #now = DEFAULT_NOW;
  readonly #calls = new Map<Script, number>();
  readonly #users = new Map<string, ClientArgs>();

  static async of(path: string, options: BotOptions): Promise<Stage> {
    const stage = new Stage();
    stage.bot = await loadBot(path, { ...options, clock: () => stage.#now });
    stage.reached = new Reached(stage.bot.runtime.model);
    return stage;
  }

  /** Stops at the first step that fails, as the later ones build on it. */
  async run(test: Test, file: Surroundings): Promise<Failure | undefined> {
    await this.#clear();
    this.#now = test.now ?? file.now ?? DEFAULT_NOW;
    const conversation: Played[] = [];
    for (const step of test.steps) {
      const { user, trigger, wait, reset, as } = step;
      const played: Played = { user, trigger, wait, reset, as };
      conversation.push(played);
      this.#now = (step.now ?? this.#now) + (wait ?? 0);
      const client = { ...file.client, ...test.client, ...step.client, ...(as !== undefined && { userId: as }) };
      if (reset !== undefined) await this.#reset(client, reset);
      if (user === undefined && trigger === undefined) continue;
      const scripts = [...step.scripts, ...test.scripts, ...file.scripts];
      const verdict = await this.#play({ ...step, client, scripts }, played);
      if (verdict) return { place: step.place, conversation, ...verdict };
    }
    return undefined;
  }

  async #play(step: Step, played: Played): Promise<Verdict | undefined> {
    const { runtime } = this.bot;
    const { client, scripts, expected } = step;
    const watch = new Watch({ scripts, calls: this.#calls, draws: [...step.random], reached: this.reached });
    runtime.hooks = ({ key }) => (this.#users.set(key, client), watch);
    const outcome = await this.#send(step);
    const failed = outcome instanceof ReparteeError;
    if (failed) played.error = { code: outcome.code, message: outcome.message };
    else played.replies = outcome.replies;
    const differences = failed ? compareError(step, outcome) : compareTurn(step, outcome);
    if (differences.length === 0) return undefined;
    const { steps } = watch.notes;
    const wanted = failed ? undefined : (expected.response ?? expected.path?.at(-1));
    const lost = wanted === undefined ? [] : whyNot(wanted, { runtime, client, steps });
    return { differences, why: [...describeSteps(steps), ...lost] };
  }

  async #send({ user = '', trigger, client }: Step): Promise<Turn | ReparteeError> {
    try {
      return await (trigger === undefined ? this.bot.listen(user, client) : this.bot.trigger(trigger, client));
    } catch (error) {
      if (error instanceof ReparteeError) return error;
      throw error;
    }
  }

  async #reset(client: ClientArgs, vars: Vars | null): Promise<void> {
    await this.bot.reset(client);
    if (!vars) return;
    const { store, limits } = this.bot.runtime;
    const key = keyOf(client, this.bot.sessionKey);
    this.#users.set(key, client);
    await store.set(key, JSON.stringify({ ...newSession(this.#now), vars }), limits.sessionLife);
  }

  async #clear(): Promise<void> {
    for (const client of this.#users.values()) await this.bot.reset(client);
    this.#users.clear();
    this.#calls.clear();
  }
}
