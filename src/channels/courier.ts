import type { Bot } from '../engine/bot.js';
import { Undeliverable } from '../engine/outreach/channels.js';
import { withRoute, type Address } from '../engine/outreach/route.js';
import { keyOf } from '../engine/request.js';
import { ExpiringMap } from '../engine/session/expiring-map.js';
import { mailList } from '../engine/session/pending.js';
import type { ClientArgs, Reply, Turn } from '../engine/types.js';
import { reasonOf } from '../errors.js';
import type { WithFallback } from './layout.js';

const HOUR = 3_600_000;
/** Telegram keeps an update for a day, and Slack's retries end sooner. */
const UNSENT_LIFE = 24 * HOUR;

export interface Platform<Api, Chat, Post> {
  userIdOf(to: Chat): string;
  render(reply: Reply): WithFallback<Post>[];
  send(api: Api, to: Chat, post: Post): Promise<unknown>;
  /** Whether sending the same again would fail again. */
  isRefusal(error: unknown): boolean;
}

export interface Delivery<Api, Chat> {
  /** Names the platform's bot, whose pushes no other may send. */
  readonly channel: string;
  readonly api: Api;
  readonly to: Chat;
  /** The same for every delivery of one message. */
  readonly messageId: string;
  /** The rest of `clientArgs`. */
  readonly client: () => Promise<object>;
  readonly run: (client: ClientArgs) => Promise<Turn>;
}

/** Runs a turn and sends its replies, in order and once, however often the platform delivers the message. Sends pushes too. */
export class Courier<Api, Chat extends Address, Post> {
  /** What is left to send for each message. Finished ones stay a while, since a session remembers only a few turns. */
  readonly #unsent = new ExpiringMap<WithFallback<Post>[]>(Date.now);
  readonly #lines = new Map<string, Promise<void>>();
  readonly #senders = new Map<string, () => Api>();

  constructor(
    private readonly bot: Bot,
    private readonly platform: Platform<Api, Chat, Post>,
  ) {}

  /** Sends a channel's pushes from now on, until the bot closes. The latest `api` is used, since tokens change. */
  attach(channel: string, api: () => Api): void {
    if (this.bot.isClosed) return;
    const known = this.#senders.has(channel);
    this.#senders.set(channel, api);
    if (known) return;
    this.bot.outreach.attach(channel, (to, replies, id) =>
      this.#push((this.#senders.get(channel) ?? api)(), to as Chat, replies, id),
    );
  }

  deliver(delivery: Delivery<Api, Chat>): Promise<void> {
    const { channel, to, messageId } = delivery;
    const userId = this.platform.userIdOf(to);
    // A line of its own: a push waits in the user's line while it holds the lock that this waits for.
    return this.#inLine(`message ${userId}`, async () => {
      const client = withRoute({ ...(await delivery.client()), userId, messageId }, { channel, to });
      await this.#beforePushes(client, () => this.#inLine(userId, () => this.#answer(delivery, client)));
    });
  }

  /** Holds the lock that senders of pushes take, so that no other process sends a turn's push before its replies. */
  async #beforePushes(client: ClientArgs, run: () => Promise<void>): Promise<void> {
    const { store } = this.bot.runtime;
    if (!this.bot.outreach.isActive) return run();
    const lock = async () => store.agenda && (await store.lock?.(mailList(keyOf(client, this.bot.sessionKey))));
    // The turn reports a store that is down, and an answer out of order is better than none.
    const lease = await lock().catch(() => undefined);
    try {
      await run();
    } finally {
      await (async () => await lease?.release())().catch(() => undefined);
    }
  }

  async #inLine(line: string, run: () => Promise<void>): Promise<void> {
    const mine = (this.#lines.get(line) ?? Promise.resolve()).then(run, run);
    this.#lines.set(line, mine);
    try {
      await mine;
    } finally {
      if (this.#lines.get(line) === mine) this.#lines.delete(line);
    }
  }

  async #answer({ api, to, messageId, run }: Delivery<Api, Chat>, client: ClientArgs): Promise<void> {
    const key = `${this.platform.userIdOf(to)} ${messageId}`;
    let posts = this.#unsent.get(key);
    if (!posts) {
      const turn = await run(client);
      // The process that ran a repeated turn has sent its replies, or is sending them now.
      posts = turn.repeated ? [] : this.#render(turn.replies);
    }
    this.#unsent.set(key, posts, UNSENT_LIFE);
    await this.#send(api, to, posts);
    this.#unsent.set(key, posts, HOUR);
  }

  /** A push of several posts that is tried again goes on where it failed. */
  async #push(api: Api, to: Chat, replies: Reply[], id: number): Promise<void> {
    const userId = this.platform.userIdOf(to);
    const key = `${userId} push:${id}`;
    const posts = this.#unsent.get(key) ?? this.#render(replies);
    this.#unsent.delete(key);
    try {
      await this.#inLine(userId, () => this.#send(api, to, posts));
    } catch (cause) {
      if (this.platform.isRefusal(cause)) throw new Undeliverable(reasonOf(cause), { cause });
      this.#unsent.set(key, posts, HOUR);
      throw cause;
    }
  }

  #render(replies: readonly Reply[]): WithFallback<Post>[] {
    return replies.flatMap((reply) => this.platform.render(reply));
  }

  /** Takes each post off the list once it is sent. */
  async #send(api: Api, to: Chat, posts: WithFallback<Post>[]): Promise<void> {
    for (let next = posts[0]; next; next = posts[0]) {
      const { fallback, ...post } = next;
      try {
        await this.platform.send(api, to, post as Post);
        posts.shift();
      } catch (error) {
        if (!fallback || !this.platform.isRefusal(error)) throw error;
        posts.splice(0, 1, ...(fallback as WithFallback<Post>[]));
      }
    }
  }
}
