import type { Bot } from '../engine/bot.js';
import { ExpiringMap } from '../engine/session/expiring-map.js';
import type { Reply } from '../engine/types.js';

const HOUR = 3_600_000;
/** Telegram keeps an update for a day, and Slack's retries end sooner. */
const UNSENT_LIFE = 24 * HOUR;

/** The text of a message that only carries buttons. */
export const MORE = '…';

export interface Delivery<Post> {
  readonly text: string;
  readonly userId: string;
  /** The same for every delivery of one message. */
  readonly messageId: string;
  /** The rest of `clientArgs`. */
  readonly client: () => Promise<object>;
  readonly send: (post: Post) => Promise<unknown>;
}

/** Runs a turn and sends its replies, in order and once, however often the platform delivers the message. */
export class Courier<Post> {
  /** What is left to send for each message. Finished ones stay a while, since a session remembers only a few turns. */
  readonly #unsent = new ExpiringMap<Post[]>(Date.now);
  readonly #lines = new Map<string, Promise<void>>();

  constructor(
    private readonly bot: Bot,
    private readonly render: (reply: Reply) => Post[],
  ) {}

  async deliver(delivery: Delivery<Post>): Promise<void> {
    const { userId } = delivery;
    const run = (): Promise<void> => this.#answer(delivery);
    const mine = (this.#lines.get(userId) ?? Promise.resolve()).then(run, run);
    this.#lines.set(userId, mine);
    try {
      await mine;
    } finally {
      if (this.#lines.get(userId) === mine) this.#lines.delete(userId);
    }
  }

  async #answer(delivery: Delivery<Post>): Promise<void> {
    const key = `${delivery.userId} ${delivery.messageId}`;
    const posts = this.#unsent.get(key) ?? (await this.#listen(delivery));
    this.#unsent.set(key, posts, UNSENT_LIFE);
    for (const post of [...posts]) {
      await delivery.send(post);
      posts.shift();
    }
    this.#unsent.set(key, posts, HOUR);
  }

  async #listen({ text, userId, messageId, client }: Delivery<Post>): Promise<Post[]> {
    const turn = await this.bot.listen(text, { ...(await client()), userId, messageId });
    // The process that ran a repeated turn has sent its replies, or is sending them now.
    return turn.repeated ? [] : turn.replies.flatMap((reply) => this.render(reply));
  }
}
