import { ReparteeError, reasonOf, type ErrorCode } from '../../errors.js';
import type { TurnHooks } from '../observe/turn-hooks.js';
import type { Request } from '../request.js';
import type { Session } from '../session/record.js';
import type { Steps } from '../steps.js';
import type { Turn } from '../types.js';
import { Exchange } from './exchange.js';
import { respond } from './respond.js';
import type { Services } from './services.js';

/** The caller's mistakes, and the store's failures, after which the message should be sent again. */
const NOT_THE_BOTS: readonly ErrorCode[] = ['ERR_ARGUMENT', 'ERR_UNKNOWN_RESPONSE', 'ERR_CLOSED'];

export const isStoreError = (error: unknown): boolean =>
  error instanceof ReparteeError && error.code.startsWith('ERR_STORE');

export const isTheBots = (error: unknown): error is ReparteeError =>
  error instanceof ReparteeError && !isStoreError(error) && !NOT_THE_BOTS.includes(error.code);

/** What `onError` answers, from a copy of the session that is never saved. */
export function* apologise(
  services: Services,
  request: Request,
  session: Session,
  now: number,
  hooks: TurnHooks | undefined,
): Steps<Turn | undefined> {
  const { onError, root } = services.model;
  if (!onError) return undefined;
  try {
    const exchange = new Exchange({ ...services, warn: () => undefined }, request, session, now, hooks);
    const vars = structuredClone({ ...session.vars });
    exchange.take({ response: onError, via: 'error', confidence: 0 });
    yield* respond(exchange, onError, root);
    exchange.conclude();
    const turn = { ...exchange.toTurn(), vars };
    delete turn.later;
    return turn;
  } catch (error) {
    services.warn({ code: 'CONVERSATION', message: `onError failed too: ${reasonOf(error)}`, place: onError.place });
    return undefined;
  }
}
