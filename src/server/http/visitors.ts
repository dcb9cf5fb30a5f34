import { createHash, randomBytes } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { keyOf } from '../../engine/request.js';
import { Refusal } from './failure.js';

export const VISITOR = 'visitor:';

export const RANDOM_UUID = /^[\da-f]{8}-?[\da-f]{4}-?4[\da-f]{3}-?[89ab][\da-f]{3}-?[\da-f]{12}$/i;

const COOKIE = /(?:^|; *)repartee_session=([^;]*)/;
const SESSION = /^v1\.([\w-]{32})\.[\w-]{8}$/;

const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');

// The check digits turn away ids that a client made up, which two clients might share. They need no key, so an id
// holds across restarts and processes; its secrecy is in the 192 random bits.
const sessionFrom = (secret: string): string => `v1.${secret}.${digest(secret).slice(0, 8)}`;

export function isSession(text: unknown): text is string {
  const secret = typeof text === 'string' ? SESSION.exec(text)?.[1] : undefined;
  return secret !== undefined && sessionFrom(secret) === text;
}

/** A digest, so that logs, templates and the store never hold what would open the session. */
export const visitorId = (secret: string): string => VISITOR + digest(secret).slice(0, 32);

/** Where a user's sessions may be. A visitor is named by their `visitor:` id, or by what opens their session. */
export function keysOfUser(id: string): string[] {
  const secret = RANDOM_UUID.test(id) ? `sender ${id}` : isSession(id.split(' ', 1)[0]) && id;
  return (secret ? [id, visitorId(secret)] : [id]).map((userId) => keyOf({ userId }, 'userId'));
}

/** The session that the visitor sent back, or the one in their cookie, or a new one. */
export function sessionOf(request: FastifyRequest, reply: FastifyReply, sent?: unknown): string {
  if (isSession(sent)) return sent;
  if (sent !== undefined)
    throw new Refusal(400, 'session is not one that the server gave. Leave it out to start anew.');
  const kept = COOKIE.exec(request.headers.cookie ?? '')?.[1];
  if (isSession(kept)) return kept;
  const session = sessionFrom(randomBytes(24).toString('base64url'));
  const secure = request.protocol === 'https' ? '; Secure' : '';
  // With no Path, the cookie belongs to the folder of the URL that the browser saw, whatever the prefix or proxy.
  reply.header('set-cookie', `repartee_session=${session}; HttpOnly; SameSite=Lax${secure}`);
  return session;
}
