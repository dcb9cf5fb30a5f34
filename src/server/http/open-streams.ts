import { normalizeIP } from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { EventStream } from './event-stream.js';
import { Refusal } from './failure.js';

const PER_USER = 10;
const RETRY_SECONDS = 10;

interface Limits {
  readonly total: number;
  readonly perAddress: number;
}

/** Keeps the streams of one process within their limits, and ends them when the app closes. */
export class OpenStreams {
  readonly #streams = new Set<EventStream>();
  /** By session key and by address, which never look alike. */
  readonly #counts = new Map<string, number>();
  #closing = false;

  constructor(
    app: FastifyInstance,
    private readonly limits: Limits,
  ) {
    app.addHook('preClose', (done) => {
      this.#closing = true;
      for (const stream of this.#streams) stream.end();
      done();
    });
  }

  get size(): number {
    return this.#streams.size;
  }

  /** `ip` is a visitor's address. A trusted caller may stream for many users from one. */
  open(reply: FastifyReply, key: string, ip: string | undefined): EventStream {
    const address = ip === undefined ? undefined : `from ${normalizeIP(ip)}`;
    const refusal = this.#refusalOf(key, address);
    if (refusal) {
      reply.header('retry-after', RETRY_SECONDS);
      throw refusal;
    }
    const stream = new EventStream(reply);
    const holders = address === undefined ? [key] : [key, address];
    this.#streams.add(stream);
    this.#count(holders, 1);
    reply.raw.once('close', () => {
      this.#streams.delete(stream);
      this.#count(holders, -1);
    });
    return stream;
  }

  #refusalOf(key: string, address: string | undefined): Refusal | undefined {
    const { total, perAddress } = this.limits;
    const held = (holder: string): number => this.#counts.get(holder) ?? 0;
    if (this.#closing) return new Refusal(503, 'The server is closing. Try again in a moment.');
    if (held(key) >= PER_USER) return new Refusal(429, `A user may have ${PER_USER} streams open. Close one first.`);
    if (address !== undefined && held(address) >= perAddress) {
      return new Refusal(429, `An address may have ${perAddress} streams open. Close one first.`);
    }
    return this.size >= total ? new Refusal(503, 'The server has no room for another stream just now.') : undefined;
  }

  #count(holders: readonly string[], change: number): void {
    for (const holder of holders) {
      const count = (this.#counts.get(holder) ?? 0) + change;
      if (count > 0) this.#counts.set(holder, count);
      else this.#counts.delete(holder);
    }
  }
}
