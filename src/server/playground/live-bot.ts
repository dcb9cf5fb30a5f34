import { EventEmitter } from 'eventemitter3';
import type { Notice } from '../../../web/protocol.js';
import { loadBot } from '../../conversation/load.js';
import type { BotOptions } from '../../conversation/options.js';
import { drawSvg } from '../../engine/observe/diagram/svg.js';
import type { Bot } from '../../engine/bot.js';
import { ReparteeError, formatProblem, reasonOf } from '../../errors.js';
import { memoryStore } from '../../stores/memory.js';
import { BotFiles } from './bot-files.js';

const POLL_MS = 200;
const NOTICES_SHOWN = 50;

/** One successful load. */
export interface Edition {
  readonly bot: Bot;
  readonly files: BotFiles;
  readonly diagram: string;
  readonly warnings: Notice[];
}

interface LiveBotEvents {
  loaded: [];
  failed: [error: unknown];
  warning: [warning: Notice];
}

/** The last bot that loaded from a path, replaced whenever its files change. All its editions share one session. */
export class LiveBot extends EventEmitter<LiveBotEvents> {
  edition: Edition | undefined;
  errors: readonly Notice[] = [];
  loads = 0;
  private readonly store = memoryStore();
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    readonly path: string,
    private readonly options: BotOptions,
  ) {
    super();
  }

  /** Loads the bot, then watches its files until `close`. */
  async load(): Promise<void> {
    const files = new BotFiles(this.path);
    // Taken first, so that a save during a long training is not missed.
    const stamp = files.stamp();
    try {
      const edition = await this.open(files);
      await this.use((old) => {
        [this.edition, this.errors] = [edition, []];
        this.loads += 1;
        return old?.bot.close();
      });
      this.emit('loaded');
    } catch (error) {
      this.errors = noticesOf(error, files);
      this.emit('failed', error);
    }
    this.watch(files, stamp, stamp);
  }

  /** Runs `work` after all earlier work. The bot is not replaced meanwhile. */
  use<Result>(work: (edition: Edition | undefined) => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(() => work(this.edition));
    this.queue = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.use((edition) => edition?.bot.close());
  }

  /** Waits for two looks that agree, so that a file is not read half written. */
  private watch(files: BotFiles, loaded: string, previous: string): void {
    if (this.closed) return;
    this.timer = setTimeout(() => {
      const stamp = files.stamp();
      if (stamp !== loaded && stamp === previous) void this.load();
      else this.watch(files, loaded, stamp);
    }, POLL_MS);
  }

  private async open(files: BotFiles): Promise<Edition> {
    const warnings: Notice[] = [];
    const { store } = this;
    const bot = await loadBot(this.path, {
      ...this.options,
      // Without `close`, so that the store outlives each bot.
      store: {
        get: (key) => store.get(key),
        set: (key, record, life) => store.set(key, record, life),
        delete: (key) => store.delete(key),
      },
      sessionKey: () => 'playground',
      onWarning: ({ message, place }) => {
        if (warnings.length >= NOTICES_SHOWN || warnings.some((known) => known.message === message)) return;
        warnings.push({ message, code: place && files.lineAt(place) });
        this.emit('warning', { message });
      },
    });
    return { bot, files, warnings, diagram: drawSvg(bot.machine) };
  }
}

function noticesOf(error: unknown, files: BotFiles): Notice[] {
  if (!(error instanceof ReparteeError) || error.problems.length === 0) return [{ message: reasonOf(error) }];
  return error.problems.slice(0, NOTICES_SHOWN).map((problem) => {
    files.remember(problem.file);
    return { message: formatProblem(problem), code: files.lineAt(problem) };
  });
}
