import { randomUUID } from 'node:crypto';
import type { Exchange, PlaygroundState } from '../../../web/protocol.js';
import { activeState, runExchange } from './exchange.js';
import type { LiveBot } from './live-bot.js';

const EXCHANGES_KEPT = 200;

/** The one conversation of a playground. It lives here, so it survives a reload of the page. */
export class Playground {
  revision = randomUUID();
  private exchanges: Exchange[] = [];
  private active: string | undefined;

  constructor(
    private readonly live: LiveBot,
    private client: object,
  ) {
    live.on('loaded', () => void this.locate());
    live.on('failed', () => this.changed());
    live.on('warning', () => this.changed());
  }

  get state(): PlaygroundState {
    const { revision, active, client, exchanges } = this;
    const { edition, errors, loads, path } = this.live;
    const bot = {
      name: edition?.bot.name ?? 'Repartee',
      diagram: edition?.diagram ?? '',
      warnings: edition?.warnings ?? [],
    };
    return { ...bot, revision, loads, path, active, errors, client, exchanges };
  }

  send(message: string): Promise<void> {
    return this.live.use(async (edition) => {
      const exchange = await runExchange(edition, message, this.clientArgs);
      this.exchanges = [...this.exchanges, exchange].slice(-EXCHANGES_KEPT);
      this.active = exchange.to ?? this.active;
      this.changed();
    });
  }

  async restart(): Promise<void> {
    await this.live.use(async (edition) => {
      await edition?.bot.reset();
      this.exchanges = [];
    });
    await this.locate();
  }

  setClient(client: object): void {
    this.client = client;
    this.changed();
  }

  /** A fixed `messageId` would make every message a repeat of the first. */
  private get clientArgs(): object {
    return Object.fromEntries(Object.entries(this.client).filter(([key]) => key !== 'messageId'));
  }

  private locate(): Promise<void> {
    return this.live.use(async (edition) => {
      this.active = edition && (await activeState(edition.bot, this.clientArgs));
      this.changed();
    });
  }

  private changed(): void {
    this.revision = randomUUID();
  }
}
