import type { FastifyInstance } from 'fastify';
import { ReparteeError } from '../../errors.js';

const WITH_PORT = /^(?:\[([^\]]+)\](?::\d+)?|([\d.]+):\d+)$/;

/** How many proxies stand in front. */
export function countProxies(trustProxy: boolean | number | undefined): number {
  const count = typeof trustProxy === 'number' ? trustProxy : Number(Boolean(trustProxy));
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new ReparteeError('ERR_ARGUMENT', 'trustProxy must be true, false or the number of proxies in front.');
}

/** Some balancers write `192.0.2.1:51234`, which would make each connection a new visitor to the rate limit. */
export function dropForwardedPorts(app: FastifyInstance): void {
  app.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    const hops = headers['x-forwarded-for'];
    if (typeof hops === 'string') {
      headers['x-forwarded-for'] = hops
        .split(',')
        .map((hop) => hop.trim().replace(WITH_PORT, '$1$2'))
        .join(', ');
    }
    done();
  });
}

export function warnOfUntrustedProxy(app: FastifyInstance): void {
  let warned = false;
  app.addHook('onRequest', ({ headers }, _reply, done) => {
    if (!warned && headers['x-forwarded-for'] !== undefined) {
      warned = true;
      app.log.warn(
        'A request has X-Forwarded-For. Behind a proxy, add --trust-proxy, or all visitors share one rate limit.',
      );
    }
    done();
  });
}
