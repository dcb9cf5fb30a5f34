import { randomUUID } from 'node:crypto';
import type { Exchange, Lesson, PlaygroundState, Target, Teaching } from '../../../web/protocol.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Model } from '../../engine/model.js';
import { Refusal } from '../http/failure.js';
import { Backlog, type LoggedMessage } from './backlog.js';
import { activeState, runExchange } from './exchange.js';
import { giveLesson } from './lesson.js';
import type { LiveBot, Situation } from './live-bot.js';

const EXCHANGES_KEPT = 200;

/** The one conversation of a playground. It lives here, so it survives a reload of the page. */
export class Playground {
  revision = randomUUID();
  private exchanges: Exchange[] = [];
  private active: string | undefined;
  private backlog: Backlog | undefined;
  private readonly situations = new WeakMap<Exchange, Situation>();
  private readonly lessons = new WeakMap<Situation, Lesson>();

  constructor(
    private readonly live: LiveBot,
    private client: object,
  ) {
    live.on('loaded', () => void this.locate());
    live.on('loaded', () => void this.backlog?.review().then(() => this.changed()));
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
    const backlog = this.backlog && { groups: this.backlog.groups, omitted: this.backlog.omitted };
    const lessons: Record<string, Lesson | undefined> = {};
    for (const { id } of [...exchanges, ...(backlog?.groups.flat() ?? [])]) {
      const situation = this.situationOf(id);
      lessons[id] = situation && this.lessons.get(situation);
    }
    const targets = edition ? targetsOf(edition.bot.runtime.model) : [];
    return { ...bot, revision, loads, path, active, errors, client, exchanges, targets, lessons, backlog };
  }

  send(message: string): Promise<void> {
    return this.live.use(async (edition) => {
      const situation = { client: this.clientArgs, session: await this.live.session() };
      const exchange = await runExchange(edition, message, situation.client);
      this.situations.set(exchange, situation);
      this.exchanges = [...this.exchanges, exchange].slice(-EXCHANGES_KEPT);
      this.active = exchange.to ?? this.active;
      this.changed();
    });
  }

  async teach(teaching: Teaching): Promise<void> {
    const situation = this.situationOf(teaching.id);
    if (!situation) throw new Refusal(404, 'That message is no longer in the playground. Send it again.');
    this.lessons.set(situation, await giveLesson(this.live, teaching, situation));
    this.changed();
  }

  /** Offers a log's unanswered messages for teaching. They come most frequent first. */
  offer(messages: readonly LoggedMessage[]): void {
    this.backlog = new Backlog(this.live, messages);
    this.changed();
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

  private situationOf(id: string): Situation | undefined {
    const exchange = this.exchanges.find((one) => one.id === id);
    return exchange ? this.situations.get(exchange) : this.backlog?.find(id);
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

/** Off topic comes first, and is there even in a bot without a `commandNotFound`. */
function targetsOf({ lists }: Model): Target[] {
  return lists.flatMap(({ name: list, responses }) => {
    const names = new Set(responses.map(({ name }) => name));
    const offTopic = names.delete(NOT_FOUND) || list === null ? [NOT_FOUND] : [];
    return [...offTopic, ...[...names].sort()].map((response) => ({ list, response }));
  });
}
