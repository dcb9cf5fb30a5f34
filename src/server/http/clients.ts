import type { Bot } from '../../engine/bot.js';
import { DEFAULT_SESSION, keyOf } from '../../engine/request.js';
import { ReparteeError } from '../../errors.js';
import { Refusal } from './failure.js';
import { VISITOR } from './visitors.js';

type Client = Record<string, unknown>;

export interface Said {
  readonly message: string;
  readonly client?: Client | undefined;
  readonly messageId?: string | number | undefined;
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
}
