import type { Session } from '../../engine/session/record.js';
import type { Captures, ClientArgs, Reply, Turn, Vars, When } from '../../engine/types.js';

export const LOG_VERSION = 1;
/** Stands for a function that had no name, such as a handler in a list made at run time. */
export const UNNAMED = '(recorded)';

/** What one call of an action did. */
export interface ActionRecord {
  readonly name: string;
  readonly owner: string;
  set?: Vars;
  unset?: string[];
  say?: readonly Reply[];
  push?: Reply[];
  schedule?: ({ readonly run: string } & When)[];
  returns?: unknown;
  throws?: string;
}

export interface Answer extends Pick<Turn, 'replies' | 'response' | 'via' | 'chain' | 'later' | 'handedOff'> {
  /** What its actions pushed. */
  pushed?: Reply[];
}

/** One line of a log: a turn, with all that is needed to run it again. */
export interface Entry {
  readonly v: typeof LOG_VERSION;
  /** The bot's clock, as an ISO time. */
  readonly at: string;
  /** The session's key in the store. */
  readonly session: string;
  readonly message: string;
  readonly trigger?: string;
  /** Those that a timer carried. */
  readonly captures?: Captures;
  /** A secret was taken out of the message, the captures or the replies, so the turn cannot be run again. */
  readonly secret?: true;
  readonly client: ClientArgs;
  /** The session as the turn found it. */
  readonly before: Session;
  /** Whether the store held the session before the turn, and after it. */
  readonly stored: readonly [before: boolean, after: boolean];
  readonly draws?: readonly number[];
  readonly actions?: readonly ActionRecord[];
  /** Beside `error`, it is what `onError` answered. */
  readonly turn?: Answer;
  readonly error?: { readonly code?: string; readonly message: string };
}

export function answerOf({ replies, response, via, chain, later, handedOff }: Turn, pushed: Reply[] = []): Answer {
  return { replies, response, via, chain, later, handedOff, pushed: pushed.length > 0 ? pushed : undefined };
}

/**
 * Tells, entry by entry, whether a session went on from the log's previous turn. It did not after a restart without a
 * store, a reset, an expiry, or a turn that went unlogged or held a secret.
 */
export function createContinuity(): (entry: Entry) => boolean {
  const last = new Map<string, number | undefined>();
  return ({ session, at, before, stored: [was, is], error, secret }) => {
    const found = was ? before.at : undefined;
    const continues = last.has(session) && last.get(session) === found;
    last.set(session, error ? found : is ? Date.parse(at) : undefined);
    if (secret) last.delete(session);
    return continues;
  };
}
