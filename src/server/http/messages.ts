import type { Turn } from '../../engine/types.js';
import { reasonOf } from '../../errors.js';
import { wallClock } from '../../values/calendar.js';
import { isTrusted } from './access.js';
import { readBody, readId, readObject, readText, readUserId, type Body } from './body.js';
import type { Said } from './clients.js';
import type { Call, Desk } from './desk.js';
import { Refusal } from './failure.js';
import { sessionOf } from './visitors.js';

const shown = (turn: Turn): Turn => (turn.repeated ? { ...turn, repeated: true } : turn);

export function answerMessage(desk: Desk, call: Call): Promise<object> {
  const body = readBody(call.request.body);
  const message = readText(body, 'message');
  return answer(desk, call, body, {
    message,
    client: readObject(body, 'client'),
    messageId: readId(body, 'messageId'),
  });
}

export function answerGreeting(desk: Desk, call: Call): Promise<object> {
  const body = readBody(call.request.body ?? {}, '{}');
  return answer(desk, call, body, { client: readObject(body, 'client') });
}

async function answer(desk: Desk, call: Call, body: Body, said: Said): Promise<object> {
  const { request, reply, access } = call;
  const userId = readUserId(body);
  if (!isTrusted(access) && (userId !== undefined || (said.client && !isOnlyZone(said.client)))) {
    const fix = 'Send it as a Bearer token, or leave them out. A visitor may send client.timezone alone.';
    throw new Refusal(401, `userId and client need the API token. ${fix}`);
  }
  if (userId !== undefined) return shown(await desk.named(call, userId, said));
  if (said.client) checkZone(said.client.timezone);
  const session = sessionOf(request, reply, body.session ?? undefined);
  const turn = await desk.visitor(call, session, said);
  if (access === 'vouched') return { ...shown(turn), session };
  return { replies: turn.replies, session, handedOff: turn.handedOff, secret: turn.secret };
}

const isOnlyZone = (client: object): boolean => Object.keys(client).join() === 'timezone';

function checkZone(zone: unknown): void {
  try {
    wallClock(0, zone);
  } catch (error) {
    throw new Refusal(400, reasonOf(error));
  }
}
