import { randomUUID } from 'node:crypto';
import type { Exchange, Lesson, PlaygroundState, Target, Teaching } from '../../../web/protocol.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Model } from '../../engine/model.js';
import { Refusal } from '../http/failure.js';
import { Backlog, type LoggedMessage } from './backlog.js';
import { activeState, blankExchange, runExchange } from './exchange.js';
import { giveLesson } from './lesson.js';
import type { Edition, LiveBot, Situation } from './live-bot.js';

const EXCHANGES_KEPT = 200;

/** The one conversation of a playground. It lives here, so it survives a reload of the page. */
export class Playground {
  revision = randomUUID();
  private exchanges: Exchange[] = [];
  private active: string | undefined;
  private handedOff = false;
  /** Why a turn failed, until an exchange shows it. */
  private failure: string | undefined;
  private backlog: Backlog | undefined;
  private readonly situations = new Map<string, Situation>();
  private readonly lessons = new WeakMap<Situation, Lesson>();

  constructor(
    private readonly live: LiveBot,
    private client: object,
  ) {
    live.on('loaded', () => void live.use((edition) => this.begin(edition)));
    live.on('handBack', () => void live.use((edition) => this.locate(edition)));
    // These wait their turn, and so come after the answer that is under way.
    live.on('push', (replies) => void live.use((edition) => this.add(edition, { ...blankExchange(), replies })));
    live.on('turnFailed', (reason) => {
      this.failure = reason;
      void live.use((edition) => (this.failure ? this.add(edition, blankExchange()) : undefined));
    });
    live.on('loaded', () => void this.backlog?.review().then(() => this.changed()));
    live.on('training', () => this.changed());
    live.on('failed', () => this.changed());
    live.on('warning', () => this.changed());
  }

  get state(): PlaygroundState {
    const { revision, active, handedOff, client, exchanges } = this;
    const { edition, errors, loads, path } = this.live;
    const bot = {
      name: edition?.bot.name ?? 'Repartee',
      diagram: edition?.diagram ?? '',
      warnings: edition?.warnings ?? [],
      training: this.live.training !== undefined,
    };
    const backlog = this.backlog && { groups: this.backlog.groups, omitted: this.backlog.omitted };
    const lessons: Record<string, Lesson | undefined> = {};
    for (const { id } of [...exchanges, ...(backlog?.groups.flat() ?? [])]) {
      const situation = this.situationOf(id);
      lessons[id] = situation && this.lessons.get(situation);
    }
    const targets = edition ? targetsOf(edition.bot.runtime.model) : [];
    return { ...bot, revision, loads, path, active, handedOff, errors, client, exchanges, targets, lessons, backlog };
  }

  send(message: string): Promise<void> {
    return this.live.use(async (edition) => {
      const situation = { client: this.clientArgs, session: await this.live.session() };
      const exchange = await runExchange(edition, situation.client, message);
      this.situations.set(exchange.id, situation);
      await this.add(edition, exchange);
    });
  }

  handBack(): Promise<void> {
    return this.live.use(async (edition) => {
      await edition?.bot.handBack(this.clientArgs);
      await this.locate(edition);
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

  restart(): Promise<void> {
    return this.live.use(async (edition) => {
      await edition?.bot.reset();
      this.exchanges = [];
      this.situations.clear();
      await this.begin(edition);
    });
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
    return this.situations.get(id) ?? this.backlog?.find(id);
  }

  /** Greets, unless the conversation has begun. */
  private async begin(edition: Edition | undefined): Promise<void> {
    if (this.exchanges.length > 0 || !edition?.bot.runtime.model.greeting) return this.locate(edition);
    await this.add(edition, await runExchange(edition, this.clientArgs));
  }

  private add(edition: Edition | undefined, exchange: Exchange): Promise<void> {
    this.exchanges.push({ error: this.failure, ...exchange });
    this.failure = undefined;
    for (const { id } of this.exchanges.splice(0, this.exchanges.length - EXCHANGES_KEPT)) this.situations.delete(id);
    return this.locate(edition);
  }

  private async locate(edition: Edition | undefined): Promise<void> {
    this.active = edition && (await activeState(edition.bot, this.clientArgs));
    this.handedOff = (await this.live.session())?.handOff !== undefined;
    this.changed();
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
