import { isImageAlone } from '../../engine/reply/assemble.js';
import { titleOf, valueOf } from '../../engine/reply/buttons.js';
import type { Button, Turn } from '../../engine/types.js';
import { isTrusted } from './access.js';
import { readBody, readId, readObject, readText } from './body.js';
import type { Call, Desk } from './desk.js';
import { RANDOM_UUID, sessionOf } from './visitors.js';

export const RASA_STATUS = ['/webhooks/rest/', '/webhooks/rest'];

/** Rasa's REST channel. */
export async function answerRasa(desk: Desk, call: Call): Promise<object[]> {
  const body = readBody(call.request.body);
  const message = readText(body, 'message');
  const sender = readId(body, 'sender');
  const trusted = isTrusted(call.access);
  // Widgets send metadata unasked, so a visitor's is dropped and not refused.
  const metadata = trusted ? readObject(body, 'metadata') : undefined;
  const payloads = trusted && message.trimStart().startsWith('/');
  const said = { message, client: { ...(metadata && { metadata }), ...(payloads && { payloads }) } };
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

/** Rasa has no link button. `web_url` is what its widgets know. */
function toRasaButton(button: Button): object {
  const payload = valueOf(button);
  return payload === undefined ? { type: 'web_url', ...(button as object) } : { title: titleOf(button), payload };
}

/** As in Rasa, Markdown travels as the text, and an image is a message of its own that follows it. */
function toRasa({ replies }: Turn, recipient: string): object[] {
  return replies
    .flatMap((reply) => {
      const { text, markdown = text, image, buttons } = reply;
      const words = isImageAlone(reply) && !buttons ? [] : [{ text: markdown, buttons: buttons?.map(toRasaButton) }];
      return image ? [...words, { image: image.url }] : words;
    })
    .map((message) => ({ recipient_id: recipient, ...message }));
}
