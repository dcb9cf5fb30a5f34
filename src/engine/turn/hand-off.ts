import { blankResponse, type Response } from '../model.js';
import { GREETING } from '../request.js';
import { storable } from '../session/pending.js';
import { linesOf, type Line } from '../session/recent.js';
import type { Reply } from '../types.js';
import type { Exchange } from './exchange.js';
import { say } from './say.js';

/** The notice is worded now, as the process that says it may have a newer bot. */
export function handOff(exchange: Exchange, { wait, say: says }: NonNullable<Response['handOff']>): void {
  const { session, replies, request, now } = exchange;
  const count = replies.length;
  say(exchange, says);
  const [since, client] = [session.handOff?.since ?? now, storable(request.client)];
  session.handOff = { since, wait, notice: replies.splice(count), client, waiting: true, until: now + wait };
  exchange.forStaff = true;
}

/** Whether a person has the conversation, so that the bot says nothing. A trigger still runs. */
export function leftToStaff(exchange: Exchange): boolean {
  const { session, request, now } = exchange;
  const { handOff } = session;
  if (!handOff) return false;
  if (handOff.until <= now) {
    if (handOff.waiting) exchange.replies.push(...handOff.notice);
    session.handOff = undefined;
    exchange.tookOver = true;
    return false;
  }
  if (request.trigger !== undefined && request.trigger !== GREETING) return false;
  if (request.trigger === undefined) {
    if (!handOff.waiting) Object.assign(handOff, { waiting: true, until: now + handOff.wait });
    exchange.forStaff = true;
  }
  exchange.pass('handOff');
  return true;
}

/** What the user says when the bot is back must not answer a question from before. */
export function leaveChains({ dialogue, session, list }: Exchange): void {
  if (dialogue.frame) dialogue.move(blankResponse('', list.place), 'end');
  session.question = undefined;
}

/** The message and what the user was sent, as the staff would read them. */
export function linesFor({ request, secrets, now }: Exchange, replies: readonly Reply[]): Line[] {
  const text = secrets?.message(request.text) ?? request.text;
  return [...linesOf('user', [{ text }], now), ...linesOf('bot', secrets?.replies(replies) ?? replies, now)];
}
