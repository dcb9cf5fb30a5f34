import type { Limits } from '../limits.js';
import { GREETING } from '../request.js';
import type { OpenSession, SessionKeeper } from '../session/load-and-save.js';
import { post, type Room } from '../session/outbox.js';
import type { Steps } from '../steps.js';
import type { Turn } from '../types.js';
import type { Exchange } from './exchange.js';
import { linesFor } from './hand-off.js';

export interface Sender {
  readonly sessions: SessionKeeper;
  readonly limits: Limits;
  /** Whether the bot has a `push` listener. */
  isHeard(): boolean;
}

export const roomOf = (sender: Sender): Room => ({ most: sender.limits.waitingReplies, heard: sender.isHeard() });

/** False for most turns, which then pay for none of this. */
export const reachesOut = ({ request, session, pushes, services }: Exchange): boolean =>
  services.model.handsOff || !!(request.route ?? session.route ?? request.pushes ?? pushes ?? session.handOff);

/** Notes where the user can be reached, what waits for them, and what the staff may need to read. */
export function* reachOut(sender: Sender, open: OpenSession, exchange: Exchange, turn: Turn): Steps<void> {
  const { request, session, services, now } = exchange;
  if (request.trigger === undefined || request.trigger === GREETING) session.route = request.route;
  // A timer whose `when` does not hold has nothing to say, not even the pending question.
  if (request.pushes && turn.via !== 'none') (exchange.pushes ??= []).unshift(turn.replies);
  exchange.pushes = exchange.pushes?.filter((replies) => replies.length > 0);
  for (const replies of exchange.pushes ?? []) post(session, { replies }, now, roomOf(sender));
  if (!services.model.handsOff && !session.handOff) return;
  const sent = [...(request.pushes ? [] : turn.replies), ...(exchange.pushes?.flat() ?? [])];
  yield* sender.sessions.addRecent(open, linesFor(exchange, sent), now);
}

/** A message that failed is often why the user asks for a person. A timer's apology is noted when it is pushed. */
export function* noteFailure(sender: Sender, open: OpenSession, exchange: Exchange, apology?: Turn): Steps<void> {
  if (!exchange.services.model.handsOff || exchange.request.pushes) return;
  try {
    yield* sender.sessions.addRecent(open, linesFor(exchange, apology?.replies ?? []), exchange.now);
  } catch {
    // This would hide the turn's own failure.
  }
}
