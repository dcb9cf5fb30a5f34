import type { Bot } from '../../engine/bot.js';
import { DEFAULT_SESSION, keyOf } from '../../engine/request.js';
import { ReparteeError } from '../../errors.js';
import { Refusal } from './failure.js';
import { isSession, keysOfUser, VISITOR, visitorId } from './visitors.js';

type Client = Record<string, unknown>;

export interface Said {
  /** There is none when a chat opens. */
  readonly message?: string;
  readonly client?: Client | undefined;
  readonly messageId?: string | number | undefined;
}

export interface User {
  readonly key: string;
  readonly client: Client;
}

/** Makes `clientArgs`, and checks that they lead to the right session whatever the bot's `sessionKey`. */
export class Clients {
  readonly #sessionKey;

  constructor(bot: Bot) {
    this.#sessionKey = bot.sessionKey;
  }

  named(userId: string | number, { client, messageId }: Said): Client {
    const args: Client = { ...client, userId, messageId };
    if (typeof this.#sessionKey === 'string') args[this.#sessionKey] ??= userId;
    const key = keyOf(args, this.#sessionKey);
    if (key === DEFAULT_SESSION) throw new Refusal(400, "client lacks what the bot's sessionKey needs.");
    if (key.startsWith(`user:${VISITOR}`) || String(userId).startsWith(VISITOR)) {
      throw new Refusal(400, `Ids that start with "${VISITOR}" are kept for anonymous visitors. Choose another.`);
    }
    return args;
  }

  visitor(userId: string, { client, messageId }: Said): Client {
    const args: Client = { ...client, userId, messageId };
    if (typeof this.#sessionKey === 'string') args[this.#sessionKey] = userId;
    if (keyOf(args, this.#sessionKey).includes(userId)) return args;
    const text = "The bot's sessionKey would give anonymous visitors one session. Have it include client.userId.";
    throw new ReparteeError('ERR_ARGUMENT', text);
  }

  /**
   * The user that a trusted caller means: the one whose messages have this `userId` and `client`, or a visitor. Where
   * the bot's `sessionKey` needs more than an id and no `client` is given, the id is the session's own name.
   */
  find(id: string, given?: Client): User {
    const userId = isSession(id) ? visitorId(id) : id;
    if (!given && !this.#isEnough(userId)) return { key: keyOf({ userId }, 'userId'), client: { userId } };
    const said = { client: given };
    const client = userId.startsWith(VISITOR) ? this.visitor(userId, said) : this.named(userId, said);
    return { key: keyOf(client, this.#sessionKey), client };
  }

  /** Where a user's sessions may be. A visitor is never told their session's name, so it is worked out for them. */
  keysOf(id: string): string[] {
    const keys = keysOfUser(id);
    const visitors = keys.map((key) => key.slice('user:'.length)).filter((userId) => userId.startsWith(VISITOR));
    for (const userId of typeof this.#sessionKey === 'string' ? [] : visitors) {
      const key = this.#isEnough(userId) ? keyOf({ userId }, this.#sessionKey) : '';
      if (key.includes(userId) && !keys.includes(key)) keys.push(key);
    }
    return keys;
  }

  #isEnough(userId: string): boolean {
    if (typeof this.#sessionKey === 'string') return true;
    try {
      const key = keyOf({ userId }, this.#sessionKey);
      // A template such as `${team}:${userId}` spells out the field that it lacks.
      return key !== DEFAULT_SESSION && (!key.includes('undefined') || userId.includes('undefined'));
    } catch {
      return false;
    }
  }
}
