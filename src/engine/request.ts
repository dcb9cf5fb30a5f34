import { ReparteeError, reasonOf } from '../errors.js';
import { isRecord } from '../record.js';
import type { Route } from './session/pending.js';
import type { Captures, ClientArgs, Fields } from './types.js';

/** The field of `clientArgs` that names the session, or a function that gives its name. */
export type SessionKey<C extends object = ClientArgs> = string | ((client: Fields<C>) => unknown);

export interface Request {
  readonly key: string;
  readonly text: string;
  readonly client: ClientArgs;
  readonly messageId?: string;
  /** The response to run, in a turn without a message. */
  readonly trigger?: string;
  /** Those of the turn that set the timer. */
  readonly captures?: Captures;
  /** Whether nobody waits for the replies, so that they go to the outbox. */
  readonly pushes?: boolean;
  readonly route?: Route;
}

/** The trigger of a chat that opens. */
export const GREETING = '@greeting';

export const DEFAULT_SESSION = 'default';
export const LONGEST_ID = 512;

const typeOf = (value: unknown): string => (value === null ? 'null' : Array.isArray(value) ? 'a list' : typeof value);

export function checkMessage(message: unknown, limit: number): string {
  if (typeof message !== 'string') {
    throw new ReparteeError('ERR_ARGUMENT', `The message must be a string, and was ${typeOf(message)}.`);
  }
  // A character outside the basic plane takes two units of `length`, and counts once.
  if (message.length > limit && (message.length > 2 * limit || [...message].length > limit)) {
    const text = `The message is longer than the limit of ${limit} characters. Shorten it, or raise limits.messageLength.`;
    throw new ReparteeError('ERR_MESSAGE_TOO_LONG', text);
  }
  return message;
}

export function checkClient(client: unknown): ClientArgs {
  if (client === undefined || client === null) return {};
  if (isRecord(client)) return client;
  throw new ReparteeError(
    'ERR_ARGUMENT',
    `clientArgs must be an object such as { userId }, and was ${typeOf(client)}.`,
  );
}

/** The session's key in the store. The prefix keeps any user id apart from the default session. */
export function keyOf(client: ClientArgs, sessionKey: SessionKey): string {
  const id =
    typeof sessionKey === 'string'
      ? idOf(client[sessionKey], sessionKey)
      : idOf(ask(sessionKey, client), 'sessionKey()');
  return id === undefined ? DEFAULT_SESSION : `user:${id}`;
}

function ask(sessionKey: Exclude<SessionKey, string>, client: ClientArgs): unknown {
  try {
    return sessionKey(client);
  } catch (cause) {
    throw new ReparteeError('ERR_ARGUMENT', `sessionKey() threw on these clientArgs: ${reasonOf(cause)}`, { cause });
  }
}

export function idOf(id: unknown, field: string): string | undefined {
  if (id === undefined || id === null) return undefined;
  if (typeof id === 'number' || typeof id === 'bigint' || (typeof id === 'string' && id.length <= LONGEST_ID)) {
    return String(id);
  }
  throw new ReparteeError(
    'ERR_ARGUMENT',
    `${field} must be a number, or a string of at most ${LONGEST_ID} characters.`,
  );
}
