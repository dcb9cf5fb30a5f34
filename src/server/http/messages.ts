import type { Turn } from '../../engine/types.js';
import { isTrusted } from './access.js';
import { readBody, readId, readObject } from './body.js';
import type { Call, Desk } from './desk.js';
import { Refusal } from './failure.js';
import { sessionOf } from './visitors.js';

const shown = (turn: Turn): Turn => (turn.repeated ? { ...turn, repeated: true } : turn);

export async function answerMessage(desk: Desk, call: Call): Promise<object> {
  const { request, reply, access } = call;
  const body = readBody(request.body);
  const misspelt = Object.keys(body).find((key) => /^user[-_]?id$/i.test(key) && key !== 'userId');
  if (misspelt) throw new Refusal(400, `There is no "${misspelt}". Did you mean "userId"?`);
  const userId = readId(body, 'userId');
  const said = { message: body.message, client: readObject(body, 'client'), messageId: readId(body, 'messageId') };
  if (!isTrusted(access) && (userId !== undefined || said.client)) {
    throw new Refusal(401, 'userId and client need the API token. Send it as a Bearer token, or leave them out.');
  }
  if (userId !== undefined) return shown(await desk.named(call, userId, said));
  const session = sessionOf(request, reply, body.session ?? undefined);
  const turn = await desk.visitor(call, session, said);
  return access === 'vouched' ? { ...shown(turn), session } : { replies: turn.replies, session };
}
