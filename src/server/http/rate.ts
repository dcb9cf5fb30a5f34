import { fastifyRateLimit } from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from './failure.js';

export type Limiter = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/** Allows each address `max` of `what` a minute. With 0 there is no limiter. */
export async function createLimiter(
  app: FastifyInstance,
  max: number,
  what = 'messages',
): Promise<Limiter | undefined> {
  if (max === 0) return undefined;
  if (!app.hasDecorator('createRateLimit')) await app.register(fastifyRateLimit, { global: false });
  const count = app.createRateLimit({ max, timeWindow: 60_000 });
  return async (request, reply) => {
    const usage = await count(request);
    if (usage.isAllowed || !usage.isExceeded) return;
    reply.header('retry-after', usage.ttlInSeconds);
    throw new Refusal(429, `Too many ${what}. Try again in ${usage.ttlInSeconds} seconds.`);
  };
}
