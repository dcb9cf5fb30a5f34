import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Bot } from '../engine/bot.js';
import { ReparteeError } from '../errors.js';
import { createApp, type AppOptions } from './app.js';
import { judgeBy } from './http/access.js';
import { isDirect, watchBinding } from './http/host.js';
import { checkApiOptions, type ApiOptions } from './http/options.js';
import { isCrossOrigin } from './http/origin.js';
import { registerRoutes } from './http/routes.js';

export interface ServerOptions extends AppOptions, ApiOptions {}

/** The server that `repartee serve` runs, not yet listening. Closing it leaves the bot open. */
export function createServer(bot: Bot, options: ServerOptions = {}): FastifyInstance {
  if (!(bot instanceof Bot)) {
    throw new ReparteeError('ERR_ARGUMENT', 'createServer takes a bot, from createBot or await loadBot.');
  }
  checkApiOptions(options);
  // With a token, being on this machine earns no trust, so a proxy may pass on any Host.
  const app = createApp({ ...options, public: Boolean(options.public) || options.token !== undefined });
  const onLoopback = watchBinding(app);
  const open = options.token === undefined && !options.public && !options.trustProxy;
  const anyOrigin = options.cors?.includes('*') ?? false;
  const isLocal = (request: FastifyRequest): boolean =>
    open && onLoopback() && isDirect(request) && !(anyOrigin && isCrossOrigin(request));
  const judge = judgeBy(options.token, (request) => (isLocal(request) ? 'local' : 'anonymous'));
  void app.register((scope) => registerRoutes(scope, bot, judge, options));
  return app;
}
