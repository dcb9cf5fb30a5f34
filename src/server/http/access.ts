import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest, onRequestHookHandler } from 'fastify';
import { mayReadErrors, Refusal } from './failure.js';

/** `vouched` has the token or the host app's word. `local` is on this machine. `wrong` sent another token. */
export type Access = 'vouched' | 'local' | 'anonymous' | 'wrong';
export type Judge = (request: FastifyRequest) => Access;

export const isTrusted = (access: Access): boolean => access === 'vouched' || access === 'local';

// Digests have one length, so the comparison does not give away the token's.
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Judges by the token when one is set and one is sent, and otherwise leaves it to `fallback`. */
export function judgeBy(token: string | undefined, fallback: Judge): Judge {
  if (token === undefined) return fallback;
  const expected = digest(token);
  return (request) => {
    const sent = tokenOf(request);
    if (sent !== undefined && timingSafeEqual(digest(sent), expected)) return 'vouched';
    const access = fallback(request);
    return sent === undefined || isTrusted(access) ? access : 'wrong';
  };
}

/** Turns away all but trusted callers, before their body is read. */
export function trustedOnly(judge: Judge): onRequestHookHandler {
  return (request, reply, done) => {
    if (!isTrusted(judge(request)))
      return done(new Refusal(401, 'This needs the API token. Send it as a Bearer token.'));
    mayReadErrors.add(request);
    reply.header('cache-control', 'no-store');
    done();
  };
}

function tokenOf({ headers, query }: FastifyRequest): string | undefined {
  const sent = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? (query as { token?: unknown }).token;
  return typeof sent === 'string' && sent !== '' ? sent : undefined;
}
