import { reasonOf } from '../../errors.js';
import { dropLetters } from '../session/outbox.js';
import { mailList, unsent, type Address } from '../session/pending.js';
import type { Reply } from '../types.js';
import { edit, peek, settle, type PostRoom } from './post-room.js';

const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 600_000;

export type Deliver = (to: Address, replies: Reply[], id: number) => Promise<unknown>;

/** The platform will never take this push, as when the user has blocked the bot. */
export class Undeliverable extends Error {}

/** Sends what waits for the users of one channel, in order. A letter leaves the outbox once the platform has it. */
export class Channel {
  readonly list: string;
  /** The last pause for each user whose delivery is failing. */
  readonly #pauses = new Map<string, number>();

  constructor(
    private readonly room: PostRoom,
    private readonly name: string,
    private readonly deliver: Deliver,
  ) {
    this.list = mailList(name);
  }

  async visit(key: string): Promise<void> {
    // A lock of its own, so that a slow platform holds up other senders and not the user's turns.
    const lease = await this.room.runtime.store.lock?.(mailList(key));
    try {
      await this.#empty(key);
    } finally {
      await lease?.release();
    }
  }

  async #empty(key: string): Promise<void> {
    const { room, list } = this;
    const { sessions, clock } = room.runtime;
    for (;;) {
      const session = await peek(room, key);
      const [letter] = unsent(session);
      if (!letter || session.route?.channel !== this.name) break;
      try {
        if (letter.until > clock()) await this.deliver(session.route.to, letter.replies, letter.id);
      } catch (error) {
        const fate = error instanceof Undeliverable ? 'was dropped' : 'will be tried again';
        room.runtime.warn({
          code: 'DELIVERY',
          message: `A push to ${JSON.stringify(key)} ${fate}: ${reasonOf(error)}`,
        });
        if (!(error instanceof Undeliverable)) {
          const pause = Math.min(2 * (this.#pauses.get(key) ?? FIRST_PAUSE / 2), LONGEST_PAUSE);
          this.#pauses.set(key, pause);
          return void (await sessions.agenda.move(list, key, Date.now() + pause));
        }
      }
      this.#pauses.delete(key);
      await edit(room, key, (latest) => dropLetters(latest, ({ id }) => id <= letter.id));
    }
    this.#pauses.delete(key);
    await settle(room, key, list);
  }
}
