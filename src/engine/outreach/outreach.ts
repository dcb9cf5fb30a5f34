import { ReparteeError, reasonOf } from '../../errors.js';
import { allResponses } from '../model.js';
import { dropLetters } from '../session/outbox.js';
import { EXPIRY, INBOX, TIMERS, mailList, unsent, type Timer } from '../session/pending.js';
import type { Line } from '../session/recent.js';
import type { Session } from '../session/record.js';
import { drive } from '../steps.js';
import { addTimer, removeTimer } from '../turn/timers.js';
import type { Captures, ClientArgs, Reply, Turn } from '../types.js';
import { Channel, type Deliver } from './channels.js';
import { edit, holding, peek, settle, type PostRoom } from './post-room.js';
import { Streams, type Send } from './streams.js';
import { runOne, send, takeOver } from './unasked.js';
import { Watch, type Round } from './watch.js';

/** Milliseconds between looks at the agenda: for a bot that speaks first, for one that never has, and for expiry. */
const PAUSES = { active: 200, idle: 2000, expiry: 60_000 };
/** Leaves time to add listeners to a bot that has just been made. */
const FIRST_LOOK = 100;
const MOST_IN_INBOX = 200;
const HOUR = 3_600_000;

/** All that happens for a user between their messages: pushes, timers, and the end of a hand-off. */
export class Outreach {
  readonly #room: PostRoom;
  readonly #streams: Streams;
  readonly #watches = new Set<{ list: string; watch: Watch }>();
  #active: boolean;

  constructor(bot: Omit<PostRoom, 'saved'>) {
    const room: PostRoom = { ...bot, saved: (...args) => this.saved(...args) };
    const { model, clock } = room.runtime;
    this.#room = room;
    this.#streams = new Streams(room);
    this.#active = model.handsOff || model.lists.flatMap(allResponses).some(({ later }) => later);
    const keepsProcessAlive = (): boolean => room.runtime.isHeard();
    this.#watch({ list: TIMERS, clock, visit: (key) => this.#runDue(key), keepsProcessAlive });
    this.#watch({ list: EXPIRY, clock, visit: (key) => this.#expire(key), pause: () => PAUSES.expiry });
  }

  /** Whether the bot has a `later` or a `handOff`, or has been seen to speak first. */
  get isActive(): boolean {
    return this.#active;
  }

  /** During a hand-off it is the staff's answer, unless it comes `fromBot`. */
  async push(key: string, replies: Reply[], client: ClientArgs, fromBot = false): Promise<void> {
    if (replies.length === 0) return;
    const { clock, model } = this.#room.runtime;
    await holding(this.#room, key, (open) => {
      const { handOff } = open.session;
      if (!handOff || fromBot) return send(this.#room, open, { replies }, client);
      Object.assign(handOff, { waiting: false, until: clock() + model.timeout });
      return send(this.#room, open, { replies, staff: true }, client);
    });
  }

  trigger(key: string, trigger: string, client: ClientArgs, captures?: Captures): Promise<Turn> {
    return this.#room.inLine(key, this.#room.turn({ key, text: '', client, trigger, captures, pushes: true }));
  }

  async schedule(key: string, timer: Timer): Promise<void> {
    await edit(this.#room, key, (session) => (addTimer(this.#room.runtime, session, timer), true));
    this.#wake(TIMERS);
  }

  async unschedule(key: string, id: unknown): Promise<boolean> {
    const found = await edit(this.#room, key, (session) => removeTimer(session, id));
    if (found) await this.#settle(key);
    return found;
  }

  async handBack(key: string): Promise<boolean> {
    const found = await holding(this.#room, key, (open) => takeOver(this.#room, open, false));
    if (found) await this.#settle(key);
    return found;
  }

  stream(key: string, lastId: string | undefined, write: Send): () => void {
    return this.#streams.open(key, lastId, write);
  }

  acknowledge(key: string, id: string): Promise<void> {
    return this.#streams.acknowledge(key, Number(id));
  }

  attach(name: string, deliver: Deliver): () => void {
    const channel = new Channel(this.#room, name, deliver);
    return this.#watch({ list: channel.list, clock: () => Date.now(), visit: (key) => channel.visit(key) });
  }

  /** The conversations that are handed off, oldest first. */
  async inbox(): Promise<{ key: string; since: number; waiting: boolean }[]> {
    const entries = await this.#room.runtime.sessions.agenda.first(INBOX, MOST_IN_INBOX);
    const found = entries.map(async ({ key }) => {
      const { handOff } = await peek(this.#room, key).catch(unlessDamaged);
      if (!handOff) await this.#settle(key);
      return handOff ? [{ key, since: handOff.since, waiting: handOff.waiting }] : [];
    });
    return (await Promise.all(found)).flat();
  }

  async conversation(key: string): Promise<{ handedOff: boolean; lines: Line[] }> {
    const { handOff } = await peek(this.#room, key);
    return { handedOff: handOff !== undefined, lines: await drive(this.#room.runtime.sessions.recent(key)) };
  }

  saved(key: string, session: Session, pushes: readonly Reply[][], client: ClientArgs): void {
    for (const replies of pushes) this.#room.reporter.emit('push', replies, { client, session: key });
    if (session.timers ?? session.handOff) this.#wake(TIMERS);
    if (unsent(session).length === 0) return;
    if (session.route) return this.#wake(mailList(session.route.channel));
    this.#streams.announce(key);
  }

  /** For tests and replays, which move the clock themselves: nothing runs until `runNext` is called. */
  async hold(): Promise<void> {
    const stopping = [...this.#watches].map(({ watch }) => watch.stop());
    this.#watches.clear();
    await Promise.all(stopping);
  }

  /** Runs the earliest timer that is due by `until`, once `reach` has moved the clock to it. False if there is none. */
  async runNext(until: number, reach: (time: number) => void): Promise<boolean> {
    const [next] = await this.#room.runtime.sessions.agenda.first(TIMERS, 1);
    if (!next || next.at > until) return false;
    reach(next.at);
    await holding(this.#room, next.key, (open) => runOne(this.#room, open));
    await settle(this.#room, next.key);
    return true;
  }

  async close(): Promise<void> {
    this.#streams.stop();
    await this.hold();
    await this.#streams.announced();
  }

  #watch(round: Pick<Round, 'list' | 'clock' | 'visit'> & Partial<Round>): () => void {
    const { runtime } = this.#room;
    const { sessions } = runtime;
    const whole: Round = {
      agenda: sessions.agenda,
      isHeld: () => this.#room.isStarting(),
      pause: (found) => {
        this.#active ||= found;
        return this.#active ? PAUSES.active : PAUSES.idle;
      },
      failed: (error) => runtime.warn({ code: 'STORE', message: `Timers or pushes have to wait: ${reasonOf(error)}` }),
      ...round,
      visit: (key) =>
        round.visit(key).catch(async (error: unknown) => {
          // A damaged record may yet be repaired, and must not stay at the head of the list until then.
          if (isDamage(error)) await sessions.agenda.move(round.list, key, round.clock() + HOUR);
          throw error;
        }),
    };
    const entry = { list: round.list, watch: new Watch(whole, FIRST_LOOK) };
    this.#watches.add(entry);
    return () => void entry.watch.stop().then(() => this.#watches.delete(entry));
  }

  #wake(name: string): void {
    this.#active = true;
    for (const { list, watch } of this.#watches) if (list === name) watch.wake();
  }

  /** What is left over is settled by the next visit. */
  async #settle(key: string): Promise<void> {
    await settle(this.#room, key).catch(() => undefined);
    this.#wake(TIMERS);
  }

  /** One timer a visit, so that a user with many holds up neither the others nor their own messages. */
  async #runDue(key: string): Promise<void> {
    await holding(this.#room, key, (open) => runOne(this.#room, open));
    await settle(this.#room, key, TIMERS);
  }

  async #expire(key: string): Promise<void> {
    const now = this.#room.runtime.clock();
    await edit(this.#room, key, (session) => dropLetters(session, ({ until }) => until <= now));
    await settle(this.#room, key, EXPIRY);
  }
}

const isDamage = (error: unknown): boolean => error instanceof ReparteeError && error.code.startsWith('ERR_SESSION');

function unlessDamaged(error: unknown): Partial<Session> {
  if (isDamage(error)) return {};
  throw error;
}
