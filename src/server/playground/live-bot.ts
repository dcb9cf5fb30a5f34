import { EventEmitter } from 'eventemitter3';
import type { Notice, Reply } from '../../../web/protocol.js';
import { loadBot } from '../../conversation/load.js';
import type { BotOptions } from '../../conversation/options.js';
import { drawSvg } from '../../engine/observe/diagram/svg.js';
import type { Bot } from '../../engine/bot.js';
import type { Explanation } from '../../engine/observe/explanation.js';
import { keyOf } from '../../engine/request.js';
import { newSession, type Session } from '../../engine/session/record.js';
import type { Store } from '../../engine/session/store.js';
import { ReparteeError, formatProblem, reasonOf } from '../../errors.js';
import { memoryStore } from '../../stores/memory.js';
import { BotFiles } from './bot-files.js';

const POLL_MS = 200;
const NOTICES_SHOWN = 50;
/** A bot of fewer bytes trains in about the time that a process takes to start. */
const LARGE = 10_000;
/** Marks a client whose session is a scratch one, so that a timer never meets a rehearsal's. */
const REHEARSAL = Symbol('rehearsal');
const sessionKey = (client: object): string => (REHEARSAL in client ? 'rehearsal' : 'playground');
const KEY = keyOf({}, sessionKey);
const REHEARSAL_KEY = keyOf({ [REHEARSAL]: true }, sessionKey);

/** One successful load. */
export interface Edition {
  readonly bot: Bot;
  readonly files: BotFiles;
  readonly diagram: string;
  readonly warnings: Notice[];
}

/** Where, and from whom, a message was heard. */
export interface Situation {
  readonly client: object;
  readonly session?: Session;
}

/** Fills the model cache without holding up this thread. It resolves early when `signal` aborts. */
export type Train = (signal: AbortSignal) => Promise<void>;

interface LiveBotEvents {
  training: [];
  loaded: [];
  failed: [error: unknown];
  warning: [warning: Notice];
  push: [replies: Reply[]];
  handBack: [];
  turnFailed: [reason: string];
}

/** The last bot that loaded from a path, replaced whenever its files change. All its editions share one session. */
export class LiveBot extends EventEmitter<LiveBotEvents> {
  edition: Edition | undefined;
  errors: readonly Notice[] = [];
  loads = 0;
  /** The training that is under way. */
  training: AbortController | undefined;
  private readonly store = lastingStore();
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private closed = false;
  private loading: Promise<unknown> = Promise.resolve();
  private isCurrent = (): boolean => false;

  constructor(
    readonly path: string,
    private readonly options: BotOptions,
    private readonly train: Train,
  ) {
    super();
  }

  /** Loads the bot unless its files are as at the last try, then watches them until `close`. */
  refresh(): Promise<void> {
    if (!this.isCurrent()) this.training?.abort();
    const done = this.loading.then(() => (this.isCurrent() ? undefined : this.load()));
    this.loading = done.catch(() => undefined);
    return done;
  }

  /** A copy of the conversation's session. Call it inside `use`. */
  async session(): Promise<Session | undefined> {
    const record = await this.store.get(KEY);
    return record ? (JSON.parse(record) as Session) : undefined;
  }

  /** How the bot would answer in that situation, or nothing if it would fail. The conversation stays as it is. */
  rehearse(message: string, { client, session }: Situation): Promise<Explanation | undefined> {
    return this.use(async (edition) => {
      if (!edition) return undefined;
      // As of now, so that its chain has not timed out, and with no "did you mean" or hand-off to take the message.
      const at = Date.now();
      const record = JSON.stringify({ ...(session ?? newSession(at)), at, question: undefined, handOff: undefined });
      await this.store.set(REHEARSAL_KEY, record, edition.bot.runtime.limits.sessionLife);
      return edition.bot.explain(message, { ...client, [REHEARSAL]: true }).catch(() => undefined);
    });
  }

  private async load(): Promise<void> {
    if (this.closed) return;
    clearTimeout(this.timer);
    const files = new BotFiles(this.path);
    // Taken first, so that a save during a long training is not missed.
    const stamp = files.stamp();
    this.isCurrent = () => files.stamp() === stamp;
    this.watch(files, stamp, stamp);
    try {
      // At the start no one is waiting for an answer.
      if ((this.edition || this.errors.length > 0) && files.bytes() >= LARGE) {
        this.training = new AbortController();
        this.errors = [];
        this.emit('training');
        await this.train(this.training.signal);
        if (this.training.signal.aborted || !this.isCurrent()) return await this.load();
      }
      const edition = await this.open(files);
      await this.use((old) => {
        [this.edition, this.errors, this.training] = [edition, [], undefined];
        this.loads += 1;
        return old?.bot.close();
      });
      this.emit('loaded');
    } catch (error) {
      [this.errors, this.training] = [noticesOf(error, files), undefined];
      this.emit('failed', error);
    }
  }

  /** Runs `work` after all earlier work. The bot is not replaced meanwhile. */
  use<Result>(work: (edition: Edition | undefined) => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(() => work(this.edition));
    this.queue = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    this.closed = true;
    this.training?.abort();
    clearTimeout(this.timer);
    await this.use((edition) => edition?.bot.close());
  }

  /** Waits for two looks that agree, so that a file is not read half written. */
  private watch(files: BotFiles, loaded: string, previous: string): void {
    this.timer = setTimeout(() => {
      const stamp = files.stamp();
      this.watch(files, loaded, stamp);
      if (stamp !== loaded && stamp === previous) void this.refresh();
    }, POLL_MS);
  }

  private async open(files: BotFiles): Promise<Edition> {
    const warnings: Notice[] = [];
    const bot = await loadBot(this.path, {
      ...this.options,
      store: this.store,
      sessionKey,
      onWarning: ({ message, place }) => {
        if (warnings.length >= NOTICES_SHOWN || warnings.some((known) => known.message === message)) return;
        warnings.push({ message, code: place && files.lineAt(place) });
        this.emit('warning', { message });
      },
    });
    bot.on('error', (error) => this.emit('turnFailed', reasonOf(error)));
    bot.on('handBack', () => this.emit('handBack'));
    bot.on('push', (replies) => {
      this.emit('push', replies);
      // They have arrived, and must not count as waiting.
      bot.outreach.acknowledge(KEY, String(Infinity)).catch(() => undefined);
    });
    return { bot, files, warnings, diagram: drawSvg(bot.machine) };
  }
}

/** Without `close`, so that the store, and the timers in it, outlive each bot. */
function lastingStore(): Store {
  const store = memoryStore();
  return {
    get: (key) => store.get(key),
    set: (key, record, life) => store.set(key, record, life),
    delete: (key) => store.delete(key),
  };
}

function noticesOf(error: unknown, files: BotFiles): Notice[] {
  if (!(error instanceof ReparteeError) || error.problems.length === 0) return [{ message: reasonOf(error) }];
  return error.problems.slice(0, NOTICES_SHOWN).map((problem) => {
    files.remember(problem.file);
    return { message: formatProblem(problem), code: files.lineAt(problem) };
  });
}
