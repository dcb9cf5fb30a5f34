import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from './failure.js';

export const LOOPBACK_ADDRESS = /^(?:::1$|(?:::ffff:)?127\.)/;
const LOOPBACK_HOST = /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;
/** A probe calls by address, or sends no Host. A page that rebinds has to use a name. */
const PROBE_HOST = /^(?:\d{1,3}(?:\.\d{1,3}){3}|\[[\da-f:.]+\])?(?::\d+)?$/i;

const nameOf = (host: string): string => host.replace(/:\d+$/, '').toLowerCase();

/** Whether only this machine can connect. The bound address decides, so that no option can get it wrong. */
export function watchBinding(app: FastifyInstance): () => boolean {
  let loopback = true;
  app.server.on('listening', () => {
    const bound = app.server.address();
    loopback = typeof bound === 'object' && LOOPBACK_ADDRESS.test(bound?.address ?? '');
  });
  return () => loopback;
}

/** Whether a request comes from this machine, with no sign of a proxy. */
export function isDirect({ headers, socket }: FastifyRequest): boolean {
  const forwarded = headers['x-forwarded-for'] ?? headers.forwarded ?? headers['x-real-ip'];
  return (
    forwarded === undefined &&
    LOOPBACK_HOST.test(headers.host ?? '') &&
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '')
  );
}

/** Stops DNS rebinding, in which a web page points its own name at this machine. */
export function guardHost(app: FastifyInstance, allowHosts: readonly string[], isPublic: boolean): void {
  const allowed = new Set(allowHosts.map(nameOf));
  const onLoopback = watchBinding(app);
  app.addHook('onRequest', (request, _reply, done) => {
    const { host = '' } = request.headers;
    const checked = allowed.size > 0 || (!isPublic && onLoopback());
    if (!checked || LOOPBACK_HOST.test(host) || allowed.has(nameOf(host))) return done();
    if (request.routeOptions.url === '/health' && PROBE_HOST.test(host)) return done();
    done(new Refusal(403, 'The server does not answer to this Host. Allow the name with --allow-host.'));
  });
}
