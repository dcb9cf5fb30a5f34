import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Bot } from '../engine/bot.js';
import { ReparteeError } from '../errors.js';
import { judgeBy } from './http/access.js';
import { answerError } from './http/failure.js';
import { loggedPath } from './http/logged-path.js';
import { checkApiOptions, type ApiOptions } from './http/options.js';
import { guardOrigin } from './http/origin.js';
import { registerRoutes } from './http/routes.js';

export interface PluginOptions extends ApiOptions {
  readonly bot: Bot;
  /** Returns `true` for a request that may do what the token allows. It runs after the app's `onRequest` hooks. */
  readonly trust?: (request: FastifyRequest) => boolean;
}

/** The bot's routes, for a Fastify app of one's own. Its hooks and error format reach no other route. */
export async function reparteePlugin(app: FastifyInstance, options: PluginOptions): Promise<void> {
  const { bot, token, trust, cors = [] } = options;
  if (!(bot instanceof Bot)) {
    throw new ReparteeError('ERR_ARGUMENT', 'The plugin needs a bot: app.register(reparteePlugin, { bot }).');
  }
  checkApiOptions(options);
  app.setErrorHandler(answerError);
  app.addHook('onRoute', (route) => void Object.assign(route, { logSerializers: { req: withoutSecrets } }));
  guardOrigin(app, cors);
  // Only `true` counts: the promise of an async function would let everyone in.
  const judge = judgeBy(token, (request) => (trust?.(request) === true ? 'vouched' : 'anonymous'));
  await registerRoutes(app, bot, judge, options);
}

function withoutSecrets({ method, url, host, ip }: FastifyRequest): object {
  return { method, url: loggedPath(url), host, remoteAddress: ip };
}
