import { toReplies } from '../../engine/reply/from-code.js';
import type { Reply } from '../../engine/reply/types.js';
import { LONGEST_ID } from '../../engine/request.js';
import { reasonOf } from '../../errors.js';
import { isRecord } from '../../record.js';
import { Refusal } from './failure.js';

export type Body = Record<string, unknown>;

// Checked here and not by a route's schema, which a host app's validator would be free to coerce.
export function readBody(body: unknown, example = '{"message":"hello"}'): Body {
  if (isRecord(body)) return body;
  throw new Refusal(400, `Send a JSON object such as ${example}, as application/json.`);
}

export function readText(body: Body, field: string): string {
  const text = body[field];
  if (typeof text === 'string') return text;
  throw new Refusal(400, `${field} must be a string.`);
}

export function readId(body: Body, field: string): string | number | undefined {
  const id = body[field] ?? undefined;
  if (id === undefined || (typeof id === 'string' && id !== '' && id.length <= LONGEST_ID)) return id;
  // JSON rounds larger numbers, which would join two users' sessions.
  if (typeof id === 'number' && Number.isSafeInteger(id)) return id;
  throw new Refusal(400, `${field} must be a string of 1 to ${LONGEST_ID} characters, or a whole number below 2^53.`);
}

export function readObject(body: Body, field: string): Record<string, unknown> | undefined {
  const value = body[field] ?? undefined;
  if (value === undefined || isRecord(value)) return value;
  throw new Refusal(400, `${field} must be an object.`);
}

export function readUserId(body: Body): string | number | undefined {
  const misspelt = Object.keys(body).find((key) => /^user[-_]?id$/i.test(key) && key !== 'userId');
  if (misspelt) throw new Refusal(400, `There is no "${misspelt}". Did you mean "userId"?`);
  return readId(body, 'userId');
}

export function readSay({ say }: Body): Reply[] {
  let replies: Reply[];
  try {
    replies = toReplies(say ?? []);
  } catch (error) {
    throw new Refusal(400, `say is not a reply: ${reasonOf(error)}`);
  }
  if (replies.some(({ text, image, buttons }) => text.trim() || image || buttons)) return replies;
  throw new Refusal(400, 'say is missing or empty. Send a reply, as in {"say":"Hello."}.');
}
