import { ReparteeError, reasonOf } from '../errors.js';
import type { Model } from './model.js';
import type { Reporter } from './observe/emit-and-log.js';
import type { TurnContext } from './observe/events.js';
import type * as Reaching from './outreach/outreach.js';
import { toReplies } from './reply/from-code.js';
import type { Request } from './request.js';
import { createRuntime, type Runtime, type Settings } from './runtime.js';
import type { OpenSession } from './session/load-and-save.js';
import { hasAgenda } from './session/memory-agenda.js';
import { sweepOldTexts } from './session/old-texts.js';
import { hasPending } from './session/pending.js';
import { Queues } from './session/queue.js';
import type { Session } from './session/record.js';
import { MASK } from './session/secrets.js';
import type { Maybe, Steps } from './steps.js';
import type { Exchange } from './turn/exchange.js';
import { runTurn } from './turn/turn.js';
import type { Reply, Turn } from './types.js';

export const closed = (): Error => new ReparteeError('ERR_CLOSED', 'The bot has been closed.');

export function repliesOf(said: unknown): Reply[] {
  try {
    return toReplies(said);
  } catch (cause) {
    throw new ReparteeError('ERR_ARGUMENT', `push() takes what say() does, and ${reasonOf(cause)}`, { cause });
  }
}

/** Runs each user's work in order, and tells the listeners how it went. */
export class Dispatcher {
  readonly runtime: Runtime;
  /** How many calls of `ready` are under way. Timers wait for them. */
  starting = 0;
  readonly #reporter: Reporter;
  readonly #queues = new Queues();
  readonly #stopSweep: () => void;
  #outreach: Reaching.Outreach | undefined;
  #drained = false;

  constructor(model: Model, settings: Settings, reporter: Reporter, isHeard: () => boolean) {
    this.#reporter = reporter;
    this.runtime = createRuntime(model, settings, {
      warn: (warning) => reporter.warning(warning),
      isHeard,
      pushLate: (request, said) =>
        this.#unattended(request, () => this.outreach.push(request.key, repliesOf(said), request.client, true)),
    });
    // An earlier process may have left timers.
    if (hasAgenda(settings.store)) void this.outreach;
    this.#stopSweep = sweepOldTexts(this.runtime, (key, steps) => this.inLine(key, steps));
  }

  /** Loaded when first needed. */
  get outreach(): Reaching.Outreach {
    if (this.#drained && !this.#outreach) throw closed();
    return (this.#outreach ??= new (require('./outreach/outreach.js') as typeof Reaching).Outreach({
      runtime: this.runtime,
      reporter: this.#reporter,
      inLine: (key, steps) => this.inLine(key, steps),
      turn: (request, held) => this.turn(request, held),
      isStarting: () => this.starting > 0,
    }));
  }

  inLine<Result>(key: string, steps: Steps<Result>): Promise<Result> {
    return this.#drained ? Promise.reject(closed()) : this.#queues.run(key, steps);
  }

  async close(): Promise<void> {
    this.#stopSweep();
    await this.#outreach?.close();
    await this.#queues.idle();
    this.#drained = true;
    // One of the last turns may have been the first to need it.
    await this.#outreach?.close();
    await this.runtime.classifiers.close();
    await this.runtime.sessions.close();
  }

  /**
   * An action that awaited work for its own user would wait for itself. So while one runs, the work is only queued, and
   * its result is `foreseen` from the session in that turn.
   */
  afterTurn<Result>(
    request: Request,
    work: () => Promise<Result>,
    foreseen: (session: Session) => Result,
  ): Maybe<Result> {
    const session = this.runtime.acting.get(request.key);
    if (!session) return work();
    void this.#unattended(request, work);
    return foreseen(session);
  }

  async #unattended({ key, client }: Request, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const known = error instanceof ReparteeError ? error : new ReparteeError('ERR_STORE', reasonOf(error));
      this.#reporter.error(known, { message: '', client, session: key });
    }
  }

  *turn(request: Request, held?: OpenSession): Steps<Turn> {
    const context = { message: request.text, client: request.client, session: request.key };
    try {
      const { turn, exchange, error } = yield* runTurn(this.runtime, request, held);
      if (error) this.#failed(error, context);
      if (exchange) this.#saved(turn, exchange, context);
      return turn;
    } catch (error) {
      if (error instanceof ReparteeError) this.#failed(error, context);
      throw error;
    }
  }

  #saved(turn: Turn, exchange: Exchange, context: TurnContext): void {
    const { dialogue, session, forStaff, secrets, pushes = [] } = exchange;
    const { message, client, session: key } = context;
    if (exchange.tookOver) this.#reporter.emit('handBack', { client, session: key });
    this.#reporter.turn(turn, { transitions: dialogue.transitions, forStaff }, context, secrets?.message(message));
    if (hasPending(session)) this.outreach.saved(key, session, pushes, client);
  }

  #failed(error: ReparteeError, context: TurnContext): void {
    // With the store down, nobody knows which question the message answers.
    this.#reporter.error(error, context, this.runtime.secretSlots.size > 0 ? MASK : context.message);
  }

  *forget(key: string): Steps<boolean> {
    const found = yield* this.runtime.sessions.forget(key);
    this.runtime.madeLists.keep(key, undefined);
    return found;
  }
}
