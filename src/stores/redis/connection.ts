import type { Cluster, Redis } from 'ioredis';
import { ReparteeError, reasonOf } from '../../errors.js';
import { SCRIPTS, type Scripts } from './scripts.js';
import type { Target } from './target.js';

type Client = (Redis | Cluster) & Scripts;

const LAYOUT_KEY = 'repartee:layout';
const LAYOUT = '1';
const ANSWER_WAIT = 1500;
const TICK = 250;
/** For this long after a failure, steps fail at once, so that queued turns do not each wait out the limit. */
const REST = 250;
/** A server that is no longer the primary. A new connection looks the primary up again. */
const DEMOTED = /\b(READONLY|MASTERDOWN|CLUSTERDOWN)\b/;

const FIXES: readonly (readonly [RegExp, string])[] = [
  [/\b(CROSSSLOT|MOVED)\b/, 'It is part of a cluster. Start the URL with redis+cluster:// or rediss+cluster://.'],
  [/unknown command .get/i, 'If it is a sentinel, use redis+sentinel://host:port/<name of the primary>.'],
  [/\bREADONLY\b/, 'It is a replica. The store connects again until it finds a primary.'],
  [/\bOOM\b/, 'Free some of its memory, or raise its maxmemory.'],
  [/altnames/, 'Use a host that its certificate names, or add ?servername=<name> to the URL.'],
  [/self.signed|unable to (verify|get)/, 'For a private CA, add ?ca=<PEM file> to the URL, or give `tls.ca`.'],
];

/** Connects when a step needs it. Nothing is queued or sent again, so a step that has failed is not run later. */
export class Connection {
  readonly #target: Target;
  readonly #name: string;
  #link: { client: Client; ready: Promise<void> } | undefined;
  #failure: { error: ReparteeError; until: number } | undefined;
  #attempts = 0;
  #closed = false;

  constructor(target: Target) {
    this.#target = target;
    this.#name = target.name;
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
      const refused = connected && thrown instanceof Error && thrown.name === 'ReplyError';
      const error = this.#explain(thrown, refused);
      if ((!refused || DEMOTED.test(reasonOf(thrown))) && this.#link?.client === client) {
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
    const client = this.#target.client(this.#attempts++) as Client;
    for (const [name, lua] of Object.entries(SCRIPTS)) client.defineCommand(name, { lua, numberOfKeys: 2 });
    // The event says why; `connect` itself only says that the connection closed.
    const failed = new Promise<never>((_, reject) => {
      let first: Error | undefined;
      client.once('node error', (error: Error) => (first = error));
      client.on('error', (error: Error) => reject(first ?? error));
    });
    return { client, ready: Promise.race([failed, client.connect().then(() => this.#prepare(client))]) };
  }

  async #prepare(client: Client): Promise<void> {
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
    const [, fix = refused ? '' : 'Check that it is running and that the URL is right.'] =
      FIXES.find(([sign]) => sign.test(reason)) ?? [];
    const what = refused ? 'refused a command' : 'is not available';
    return new ReparteeError('ERR_STORE', `Redis at ${this.#name} ${what}: ${reason}. ${fix}`.trimEnd());
  }
}

/** Counts ticks, not time, so that a stall of this process is not blamed on Redis. Its timer keeps the process alive. */
export function promptly<Result>(answer: Promise<Result>): Promise<Result> {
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
