import type { FastifyInstance, FastifyRequest, RouteShorthandOptions } from 'fastify';
import type { Bot } from '../../engine/bot.js';
import { BODY_LIMIT } from '../app.js';
import { registerChatPage } from '../playground/chat-page.js';
import { isTrusted, type Access, type Judge } from './access.js';
import { Desk } from './desk.js';
import { Refusal } from './failure.js';
import { healthCheck } from './health.js';
import { answerMessage } from './messages.js';
import { collectMetrics } from './metrics.js';
import { describeApi } from './openapi.js';
import type { ApiOptions } from './options.js';
import { answerRasa, RASA_STATUS } from './rasa.js';
import { createLimiter } from './rate.js';
import { registerUsers } from './users.js';

const VISITOR_RATE = 120;
const ACCESS = Symbol('access');

type Judged = FastifyRequest & { [ACCESS]: Access };

const answers = [
  ['/messages', answerMessage],
  ['/webhooks/rest/webhook', answerRasa],
] as const;

export async function registerRoutes(app: FastifyInstance, bot: Bot, judge: Judge, options: ApiOptions): Promise<void> {
  registerStatus(app, bot, judge);
  registerUsers(app, bot, judge);
  await registerMessages(app, bot, judge, options);
  if (options.chatPage !== false) registerChatPage(app, { title: bot.name });
}

function registerStatus(app: FastifyInstance, bot: Bot, judge: Judge): void {
  const metrics = collectMetrics(app, bot);
  const checkHealth = healthCheck(app, bot.runtime);
  const description = describeApi(bot.name);
  app.get('/openapi.json', () => description);
  app.get('/health', () => checkHealth().then(() => ({ status: 'ok' })));
  for (const path of RASA_STATUS) app.get(path, () => checkHealth().then(() => ({ status: 'ok' })));
  app.get('/metrics', (request, reply) => {
    if (!isTrusted(judge(request))) throw new Refusal(401, 'Metrics need the API token. Send it as a Bearer token.');
    reply.type(metrics.contentType);
    return metrics.metrics();
  });
}

async function registerMessages(app: FastifyInstance, bot: Bot, judge: Judge, options: ApiOptions): Promise<void> {
  const visitors = await createLimiter(app, options.rateLimit ?? VISITOR_RATE);
  const desk = new Desk(bot, { visitors, trusted: await createLimiter(app, options.apiRateLimit ?? 0) });
  app.decorateRequest(ACCESS, 'anonymous');
  const route: RouteShorthandOptions = {
    bodyLimit: options.bodyLimit ?? BODY_LIMIT,
    onRequest(request, reply, done) {
      const access = ((request as Judged)[ACCESS] = judge(request));
      if (isTrusted(access)) return done();
      const admit = (): void => done(access === 'wrong' ? new Refusal(401, 'The API token is wrong.') : undefined);
      if (visitors) visitors(request, reply).then(admit, done);
      else admit();
    },
  };
  for (const [path, answer] of answers) {
    app.post(path, route, (request, reply) => answer(desk, { request, reply, access: (request as Judged)[ACCESS] }));
    // A preflight needs a route, or a mounted plugin's hooks would not hear it.
    if (options.cors?.length) app.options(path, (_request, reply) => void reply.code(204).send());
  }
}
