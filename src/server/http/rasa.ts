import { titleOf } from '../../engine/reply/buttons.js';
import type { Turn } from '../../engine/types.js';
import { isTrusted } from './access.js';
import { readBody, readId, readObject } from './body.js';
import type { Call, Desk } from './desk.js';
import { RANDOM_UUID, sessionOf } from './visitors.js';

export const RASA_STATUS = ['/webhooks/rest/', '/webhooks/rest'];

/** Rasa's REST channel. */
export async function answerRasa(desk: Desk, call: Call): Promise<object[]> {
  const body = readBody(call.request.body);
  const sender = readId(body, 'sender');
  const trusted = isTrusted(call.access);
  // Widgets send metadata unasked, so a visitor's is dropped and not refused.
  const metadata = trusted ? readObject(body, 'metadata') : undefined;
  const payloads = trusted && body.message.trimStart().startsWith('/');
  const said = { message: body.message, client: { ...(metadata && { metadata }), ...(payloads && { payloads }) } };
  const recipient = String(sender ?? 'default');
  const turn = await (trusted && sender !== undefined
    ? desk.named(call, sender, said)
    : desk.visitor(call, secretOf(call, recipient), said));
  return toRasa(turn, recipient);
}

/** A random UUID is as hard to guess as a session. Any other sender counts only together with the visitor's cookie. */
function secretOf({ request, reply }: Call, sender: string): string {
  return RANDOM_UUID.test(sender) ? `sender ${sender}` : `${sessionOf(request, reply)} ${sender}`;
}

function toRasa({ replies }: Turn, recipient: string): object[] {
  return replies.map(({ text, buttons }) => ({
    recipient_id: recipient,
    text,
    buttons: buttons?.map(titleOf).map((title) => ({ title, payload: title })),
  }));
}
