import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Bot } from '../../engine/bot.js';
import type { ClientArgs, Turn } from '../../engine/types.js';
import type { Access } from './access.js';
import { Clients, type Said } from './clients.js';
import { mayReadErrors } from './failure.js';
import type { Limiter } from './rate.js';
import { visitorId } from './visitors.js';

export interface Call {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly access: Access;
}

export interface Limiters {
  readonly visitors: Limiter | undefined;
  readonly trusted: Limiter | undefined;
}

/** Runs the turns of the message routes. Untrusted callers were counted before their body was read. */
export class Desk {
  readonly #clients: Clients;
  #pass: Promise<void> | undefined;

  constructor(
    private readonly bot: Bot,
    private readonly limiters: Limiters,
  ) {
    this.#clients = new Clients(bot);
  }

  async named({ request, reply }: Call, userId: string | number, said: Said): Promise<Turn> {
    if (this.limiters.trusted) await this.limiters.trusted(request, reply);
    await this.#endOfPass();
    try {
      return await this.#run(said, this.#clients.named(userId, said));
    } catch (error) {
      mayReadErrors.add(request);
      throw error;
    }
  }

  async visitor({ request, reply, access }: Call, secret: string, said: Said): Promise<Turn> {
    if (access === 'local') await this.limiters.visitors?.(request, reply);
    if (access === 'vouched') {
      mayReadErrors.add(request);
      await this.limiters.trusted?.(request, reply);
    }
    await this.#endOfPass();
    return this.#run(said, this.#clients.visitor(visitorId(secret), said));
  }

  #run({ message }: Said, client: ClientArgs): Promise<Turn> {
    return message === undefined ? this.bot.greet(client) : this.bot.listen(message, client);
  }

  /** Under load it is quicker to read all waiting requests, then run their turns, then write, than to alternate. */
  #endOfPass(): Promise<void> {
    return (this.#pass ??= new Promise((resolve) => setImmediate(() => resolve((this.#pass = undefined)))));
  }
}
