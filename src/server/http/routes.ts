import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  onRequestHookHandler,
  RouteShorthandOptions,
} from 'fastify';
import type { Bot } from '../../engine/bot.js';
import { BODY_LIMIT } from '../app.js';
import { registerChatPage } from '../playground/chat-page.js';
import { registerWidget } from '../playground/widget.js';
import { isTrusted, trustedOnly, type Access, type Judge } from './access.js';
import { Desk, type Call } from './desk.js';
import { eventsOf } from './events.js';
import { Refusal } from './failure.js';
import { healthCheck } from './health.js';
import { registerInbox } from './inbox.js';
import { answerGreeting, answerMessage } from './messages.js';
import { collectMetrics } from './metrics.js';
import { OpenStreams } from './open-streams.js';
import { describeApi } from './openapi.js';
import type { ApiOptions } from './options.js';
import { answerRasa, RASA_STATUS } from './rasa.js';
import { createLimiter, type Limiter } from './rate.js';
import { registerUsers } from './users.js';

const VISITOR_RATE = 120;
const MAX_STREAMS = 10_000;
const ACCESS = Symbol('access');

type Judged = FastifyRequest & { [ACCESS]: Access };

const answers = [
  ['/messages', answerMessage],
  ['/greeting', answerGreeting],
  ['/webhooks/rest/webhook', answerRasa],
] as const;

export async function registerRoutes(app: FastifyInstance, bot: Bot, judge: Judge, options: ApiOptions): Promise<void> {
  const { rateLimit = VISITOR_RATE, apiRateLimit = 0, bodyLimit = BODY_LIMIT, maxStreams = MAX_STREAMS } = options;
  const limiters = { visitors: await createLimiter(app, rateLimit), trusted: await createLimiter(app, apiRateLimit) };
  const streams = new OpenStreams(app, { total: maxStreams, perAddress: rateLimit || Infinity });
  const trusted = { bodyLimit, onRequest: trustedOnly(judge) };
  app.decorateRequest(ACCESS, 'anonymous');

  registerStatus(app, bot, streams, trusted);
  registerUsers(app, bot, trusted, limiters.trusted);
  registerInbox(app, bot, judge, trusted);

  const desk = new Desk(bot, limiters);
  const open = { bodyLimit, onRequest: admit(judge, limiters.visitors) };
  for (const [path, answer] of answers) app.post(path, open, (request, reply) => answer(desk, callOf(request, reply)));

  // Counted apart, so that a poor connection does not use up a visitor's messages.
  const onRequest = admit(judge, await createLimiter(app, rateLimit, 'streams'));
  const answerEvents = eventsOf(bot, streams);
  app.get('/events', { onRequest, exposeHeadRoute: false }, (request, reply) => answerEvents(callOf(request, reply)));

  // A preflight needs a route, or a mounted plugin's hooks would not hear it.
  for (const path of options.cors?.length ? [...answers.map(([path]) => path), '/events'] : []) {
    app.options(path, (_request, reply) => void reply.code(204).send());
  }
  if (options.chatPage !== false) registerChatPage(app, bot.runtime.model);
  registerWidget(app, bot.runtime.model);
}

function registerStatus(app: FastifyInstance, bot: Bot, streams: OpenStreams, trusted: RouteShorthandOptions): void {
  const metrics = collectMetrics(app, bot, streams);
  const checkHealth = healthCheck(app, bot.runtime);
  const description = describeApi(bot.name);
  app.get('/openapi.json', () => description);
  app.get('/health', () => checkHealth().then(() => ({ status: 'ok' })));
  for (const path of RASA_STATUS) app.get(path, () => checkHealth().then(() => ({ status: 'ok' })));
  app.get('/metrics', trusted, (_request, reply) => {
    reply.type(metrics.contentType);
    return metrics.metrics();
  });
}

/** For a route that visitors may call: counts them, and refuses a wrong token, before the body is read. */
function admit(judge: Judge, limiter: Limiter | undefined): onRequestHookHandler {
  return (request, reply, done) => {
    const access = ((request as Judged)[ACCESS] = judge(request));
    if (isTrusted(access)) return done();
    const counted = (): void => done(access === 'wrong' ? new Refusal(401, 'The API token is wrong.') : undefined);
    if (limiter) limiter(request, reply).then(counted, done);
    else counted();
  };
}

function callOf(request: FastifyRequest, reply: FastifyReply): Call {
  return { request, reply, access: (request as Judged)[ACCESS] };
}
