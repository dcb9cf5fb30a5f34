import { fastify, LogController, type FastifyInstance } from 'fastify';
import { answerError, Refusal } from './http/failure.js';
import { guardHost } from './http/host.js';
import { loggedPath } from './http/logged-path.js';
import { guardOrigin } from './http/origin.js';
import { countProxies, dropForwardedPorts, warnOfUntrustedProxy } from './http/proxy.js';

export const BODY_LIMIT = 65_536;
const REQUEST_TIMEOUT = 30_000;

export interface AppOptions {
  /** Treats the server as reachable by anyone, even on loopback. Any other address implies it. */
  readonly public?: boolean;
  /** Names that the Host header may have, besides loopback's. */
  readonly allowHosts?: readonly string[];
  /** Origins whose pages may call the server, or `*`. */
  readonly cors?: readonly string[];
  /** In bytes. Default: 65,536. */
  readonly bodyLimit?: number;
  /** Believes the X-Forwarded headers of this many proxies in front; `true` is one. Implies `public`. */
  readonly trustProxy?: boolean | number;
  /** A pino level. Logs go to standard error. Default: `silent`. */
  readonly logLevel?: string;
}

/** A server with the guards, the error format and the request log, and no routes. */
export function createApp(options: AppOptions = {}): FastifyInstance {
  const { logLevel: level = 'silent', bodyLimit = BODY_LIMIT } = options;
  const proxies = countProxies(options.trustProxy);
  const app = fastify({
    bodyLimit,
    requestTimeout: REQUEST_TIMEOUT,
    // Only the nearest hops: a visitor writes the earlier ones.
    trustProxy: proxies > 0 && ((_address: string, hop: number) => hop < proxies),
    logger: level !== 'silent' && { level, stream: process.stderr },
    // Fastify's own lines hold the query, and so the token.
    logController: new LogController({ disableRequestLogging: true }),
    frameworkErrors: answerError,
  });
  if (level !== 'silent') logRequests(app);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(() => {
    throw new Refusal(404, 'There is no such route.');
  });
  if (proxies > 0) dropForwardedPorts(app);
  else if (level !== 'silent') warnOfUntrustedProxy(app);
  guardHost(app, options.allowHosts ?? [], Boolean(options.public) || proxies > 0);
  guardOrigin(app, options.cors ?? []);
  return app;
}

function logRequests(app: FastifyInstance): void {
  app.addHook('onResponse', ({ log, method, url, ip }, { statusCode: status, elapsedTime }, done) => {
    log.info({ method, path: loggedPath(url), status, ms: Math.round(elapsedTime * 10) / 10, ip }, 'request');
    done();
  });
}
