import type * as IoRedis from 'ioredis';
import { ReparteeError, reasonOf } from '../../errors.js';
import { SCRIPTS, type Scripts } from './scripts.js';

type Client = IoRedis.Redis & Scripts;

const LAYOUT_KEY = 'repartee:layout';
const LAYOUT = '1';
const ANSWER_WAIT = 1500;
const TICK = 250;
/** For this long after a failure, steps fail at once, so that queued turns do not each wait out the limit. */
const REST = 250;

/** Connects when a step needs it. Nothing is queued or sent again, so a step that has failed is not run later. */
export class Connection {
  readonly #driver = loadDriver();
  readonly #url: string;
  readonly #name: string;
  #link: { client: Client; ready: Promise<void> } | undefined;
  #failure: { error: ReparteeError; until: number } | undefined;
  #closed = false;

  constructor(url: string, name: string) {
    this.#url = url;
    this.#name = name;
  }

  async run<Result>(step: (client: Client) => Promise<Result>): Promise<Result> {
    if (this.#closed) throw new ReparteeError('ERR_CLOSED', `The store at ${this.#name} has been closed.`);
    if (this.#failure && performance.now() < this.#failure.until) throw this.#failure.error;
    if (!this.#link || this.#link.client.status === 'end') this.#link = this.#connect();
    const { client, ready } = this.#link;
    let connected = false;
    try {
      return await promptly(ready.then(() => ((connected = true), step(client))));
    } catch (thrown) {
      const refused = connected && thrown instanceof this.#driver.ReplyError;
      const error = this.#explain(thrown, refused);
      if (!refused && this.#link?.client === client) {
        this.#failure = { error, until: performance.now() + REST };
        this.#drop();
      }
      throw error;
    }
  }

  close(): void {
    this.#closed = true;
    this.#drop();
  }

  #drop(): void {
    // Disconnecting twice would leave one of the driver's timers running.
    if (this.#link?.client.status !== 'end') this.#link?.client.disconnect();
    this.#link = undefined;
  }

  #connect(): { client: Client; ready: Promise<void> } {
    const client = new this.#driver.default(this.#url, {
      lazyConnect: true,
      retryStrategy: () => null,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      disconnectTimeout: 0,
    }) as Client;
    for (const [name, lua] of Object.entries(SCRIPTS)) client.defineCommand(name, { lua, numberOfKeys: 2 });
    // The event says why; `connect` itself only says that the connection closed.
    const failed = new Promise<never>((_, reject) => client.on('error', reject));
    return { client, ready: Promise.race([failed, client.connect().then(() => this.#prepare(client))]) };
  }

  async #prepare(client: Client): Promise<void> {
    // An idle store lets the process end. During a step, the timer of `promptly` keeps it alive.
    client.stream.unref();
    const layout = await client.get(LAYOUT_KEY);
    if (layout === null) await client.set(LAYOUT_KEY, LAYOUT, 'NX');
    else if (layout !== LAYOUT) {
      throw new ReparteeError(
        'ERR_STORE',
        `${this.#name} has layout ${JSON.stringify(layout.slice(0, 20))} in ${LAYOUT_KEY} and this release reads ` +
          `layout ${LAYOUT}. Upgrade Repartee, or use another database.`,
      );
    }
  }

  /** Keeps no `cause`: the driver's errors carry the command's arguments, which may be a password or a session. */
  #explain(thrown: unknown, refused: boolean): ReparteeError {
    if (thrown instanceof ReparteeError) return thrown;
    const reason = (reasonOf(thrown) || String((thrown as NodeJS.ErrnoException).code)).replace(/\.$/, '');
    return new ReparteeError(
      'ERR_STORE',
      refused
        ? `Redis at ${this.#name} refused a command: ${reason}.`
        : `Redis at ${this.#name} is not available: ${reason}. Check that it is running and that the URL is right.`,
    );
  }
}

/** Counts ticks, not time, so that a stall of this process is not blamed on Redis. */
function promptly<Result>(answer: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const timer = setInterval(() => {
      if ((waited += TICK) < ANSWER_WAIT) return;
      clearInterval(timer);
      reject(new Error(`no answer in ${ANSWER_WAIT} ms`));
    }, TICK);
    void answer.then(resolve, reject).then(() => clearInterval(timer));
  });
}

function loadDriver(): typeof IoRedis {
  // Inside `try`, a bundler includes the package if it is installed, and does not fail if it is not.
  try {
    return require('ioredis') as typeof IoRedis;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    throw new ReparteeError('ERR_STORE', 'The Redis store needs ioredis. Run: npm install ioredis', { cause });
  }
}
