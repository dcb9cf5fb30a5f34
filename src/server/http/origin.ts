import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ReparteeError } from '../../errors.js';
import { Refusal } from './failure.js';

const PREFLIGHT = {
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': 'authorization, content-type, last-event-id',
  'access-control-max-age': '600',
};

const otherSite = (): Refusal =>
  new Refusal(403, 'Pages of other sites may not call this server. Allow the origin with --cors.');

/** Whether a browser sent this for a page of another origin. */
export function isCrossOrigin({ headers, host }: FastifyRequest): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`;
}

/** CORS for the origins given. Other sites' pages may link here, and may not post. */
export function guardOrigin(app: FastifyInstance, origins: readonly string[]): void {
  const allowed = new Set(origins.map(originOf));
  app.addHook('onRequest', (request, reply, done) => {
    const { method, headers } = request;
    if (allowed.size > 0) reply.header('vary', 'Origin');
    const named = headers.origin !== undefined && allowed.has(headers.origin);
    if (named || (headers.origin !== undefined && allowed.has('*'))) {
      reply.header('access-control-allow-origin', named ? headers.origin : '*');
      if (named) reply.header('access-control-allow-credentials', 'true');
      return method === 'OPTIONS' ? void reply.code(204).headers(PREFLIGHT).send() : done();
    }
    done(method === 'GET' || method === 'HEAD' || !isCrossOrigin(request) ? undefined : otherSite());
  });
}

/** Holds a GET that changes something to the rule for posts. It runs after `guardOrigin`. */
export function refuseOtherSites(request: FastifyRequest, reply: FastifyReply): void {
  if (isCrossOrigin(request) && !reply.hasHeader('access-control-allow-origin')) throw otherSite();
}

function originOf(text: string): string {
  if (text === '*') return text;
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new ReparteeError('ERR_ARGUMENT', `cors takes * or an origin such as https://example.com, and was "${text}".`);
}
