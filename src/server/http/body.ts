import { LONGEST_ID } from '../../engine/request.js';
import { isRecord } from '../../record.js';
import { Refusal } from './failure.js';

type Body = Record<string, unknown> & { message: string };

// Checked here and not by a route's schema, which a host app's validator would be free to coerce.
export function readBody(body: unknown): Body {
  if (!isRecord(body)) throw new Refusal(400, 'Send a JSON object such as {"message":"hello"}, as application/json.');
  if (typeof body.message !== 'string') throw new Refusal(400, 'message must be a string.');
  return body as Body;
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
