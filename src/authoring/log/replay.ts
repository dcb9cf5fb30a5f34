import { isDeepStrictEqual } from 'node:util';
import { loadBot } from '../../conversation/load.js';
import type { BotOptions } from '../../conversation/options.js';
import type { Bot } from '../../engine/bot.js';
import { NOT_FOUND, type Classification } from '../../engine/host/contract.js';
import type { ActionCall, TurnHooks } from '../../engine/observe/turn-hooks.js';
import { DEFAULT_SESSION } from '../../engine/request.js';
import type { Session } from '../../engine/session/record.js';
import type { Reply, Turn } from '../../engine/types.js';
import { ReparteeError } from '../../errors.js';
import { UNNAMED, answerOf, createContinuity, type ActionRecord, type Answer, type Entry } from './entry.js';

export interface Outcome extends Pick<Entry, 'turn' | 'error'> {
  /** Whether the replies, pushes, timers or hand-off differ from the recorded ones, or only one of the two turns failed. */
  readonly changed: boolean;
  /** Actions that today's bot calls and the log has no result for. They did nothing. */
  readonly unrecorded: readonly string[];
  /** The message, or those of its sentences, that went to `commandNotFound`. */
  readonly unanswered: readonly string[];
}

/** Feeds a log's entries to today's bot, in a memory store of its own. */
export class Replay {
  readonly #continues = createContinuity();
  #bot!: Bot;
  #entry: Entry | undefined;
  #pushes: Reply[][] = [];
  #error: Entry['error'];

  private constructor(private readonly runActions: boolean) {}

  static async of(file: string, options: BotOptions, runActions: boolean): Promise<Replay> {
    const replay = new Replay(runActions);
    replay.#bot = await loadBot(file, {
      ...options,
      initState: undefined,
      clock: () => (replay.#entry ? Date.parse(replay.#entry.at) : Date.now()),
      sessionKey: () => replay.#userId(),
    });
    // A timer's turn is in the log, and runs from there.
    await replay.#bot.outreach.hold();
    replay.#bot.runtime.pushLate = () => Promise.resolve();
    replay.#bot.on('push', (replies) => replay.#pushes.push(replies));
    replay.#bot.on('error', ({ code, message }) => (replay.#error = { code, message }));
    return replay;
  }

  async run(entry: Entry): Promise<Outcome> {
    const { runtime } = this.#bot;
    const unrecorded: string[] = [];
    this.#entry = entry;
    const continues = this.#continues(entry);
    if (entry.secret) return { turn: entry.turn, error: entry.error, unrecorded, unanswered: [], changed: false };
    await this.#restore(entry, continues);
    [this.#pushes, this.#error] = [[], undefined];
    runtime.hooks = () => this.#standIn(entry, unrecorded);
    try {
      const whole = await this.#send(entry);
      const parts = entry.trigger === undefined ? (whole.sentences ?? [{ ...whole, text: entry.message }]) : [];
      const unanswered = parts.filter(({ via }) => via === 'none').map(({ text }) => text);
      const turn = answerOf(whole, this.#pushes.filter((replies) => replies !== whole.replies).flat());
      const error = this.#error;
      const changed =
        !error !== !entry.error || !isDeepStrictEqual(effectsOf(turn), entry.turn && effectsOf(entry.turn));
      return { turn, error, unrecorded, unanswered, changed };
    } catch (error) {
      if (!(error instanceof ReparteeError)) throw error;
      return { error: { code: error.code, message: error.message }, unrecorded, unanswered: [], changed: !!entry.turn };
    }
  }

  /** The response that a text of the entry just run came closest to. */
  async nearest(message: string, { client }: Entry): Promise<Classification | undefined> {
    return (await this.#bot.classify(message, client)).find(({ label }) => label !== NOT_FOUND);
  }

  get responseNames(): string[] {
    return this.#bot.runtime.model.root.responses.map(({ name }) => name).filter((name) => name !== NOT_FOUND);
  }

  close(): Promise<void> {
    return this.#bot.close();
  }

  #userId(): string | undefined {
    const key = this.#entry?.session ?? DEFAULT_SESSION;
    return key === DEFAULT_SESSION ? undefined : key.replace(/^user:/, '');
  }

  /** Timers and the hand-off also change between turns, so they are always taken from the log. */
  async #restore({ session: key, before }: Entry, continues: boolean): Promise<void> {
    const { store, limits } = this.#bot.runtime;
    const record = continues ? await store.get(key) : JSON.stringify(before);
    const { timers, timersSet, handOff } = before;
    if (!record && !timers && !handOff) return;
    const session = record ? (JSON.parse(record) as Session) : before;
    await store.set(
      key,
      JSON.stringify({ ...session, timers, timersSet, handOff, outbox: undefined }),
      limits.sessionLife,
    );
  }

  #send({ session, message, trigger, captures, client }: Entry): Promise<Turn> {
    // Every logged turn really ran, so none may be taken for a repeat.
    const args = { ...client, messageId: undefined };
    if (trigger === undefined) return this.#bot.listen(message, args);
    return captures ? this.#bot.outreach.trigger(session, trigger, args, captures) : this.#bot.trigger(trigger, args);
  }

  #standIn({ draws = [], actions = [] }: Entry, unrecorded: string[]): TurnHooks {
    const [numbers, records] = [[...draws], [...actions]];
    const act = (call: ActionCall): unknown => {
      const name = call.name ?? UNNAMED;
      const own = records.findIndex((one) => one.name === name && one.owner === call.owner);
      const index = own >= 0 || name === UNNAMED ? own : records.findIndex((one) => one.name === name);
      if (index < 0) return void unrecorded.push(call.name ?? call.owner);
      return enact(records.splice(index, 1)[0] as ActionRecord, call);
    };
    return { draw: (drawn) => numbers.shift() ?? drawn, act: this.runActions ? undefined : act };
  }
}

function effectsOf({ replies, pushed, later, handedOff }: Answer): unknown[] {
  return [replies, pushed, later?.map(({ run, at }) => [run, at]), handedOff];
}

function enact(record: ActionRecord, { context }: ActionCall): unknown {
  const { set, unset = [], say = [], push, schedule = [], returns, throws } = record;
  if (throws !== undefined) throw new Error(throws);
  Object.assign(context.vars, set);
  for (const name of unset) delete context.vars[name];
  context.say(say);
  if (push) void context.push(push);
  for (const { run, ...when } of schedule) context.schedule(run, when);
  return returns;
}
