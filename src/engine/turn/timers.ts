import { ReparteeError, formatPlace, reasonOf } from '../../errors.js';
import { Message } from '../../match/message.js';
import { isRecord } from '../../record.js';
import { milliseconds } from '../../text/duration.js';
import { DAY } from '../limits.js';
import type { Later } from '../model.js';
import { MOST_CHARACTERS } from '../session/outbox.js';
import { storable, type Pending, type Timer } from '../session/pending.js';
import type { ClientArgs } from '../types.js';
import { responsesNamed } from './choose.js';
import type { Exchange } from './exchange.js';
import type { Services } from './services.js';

const FURTHEST_DAYS = 3660;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;
const WANTED = {
  after: 'a length of time such as 45s, 30m or 2h',
  at: 'a time such as 17:00, 2026-03-05 09:00 or an ISO instant',
};

/** The value of a type that takes up all of the text. A part of it could be another time. */
function whole({ entities, model }: Services, type: string, text: string, client: ClientArgs, now: number): unknown {
  const context = { language: model.language, now, timezone: client.timezone ?? model.timezone, client, asked: true };
  const [found] = entities.find(type, new Message(text), context);
  return found?.start === 0 && found.end === text.length ? found.value : undefined;
}

/** When a timer is due, by the bot's clock and in the client's zone. */
export function dueTime(services: Services, when: unknown, client: ClientArgs, now: number): number {
  const { after, at } = isRecord(when) ? when : ({} as Record<string, unknown>);
  if ((after === undefined) === (at === undefined)) {
    throw new ReparteeError('ERR_ARGUMENT', "A timer needs one of `after` and `at`, as in { after: '4m' }.");
  }
  const kind = after === undefined ? 'at' : 'after';
  const given = after ?? at;
  const text = typeof given === 'string' ? given.trim() : undefined;
  const read = (type: string): unknown => whole(services, type, text ?? '', client, now);
  let due = NaN;
  if (text === undefined) {
    if (typeof given === 'number' || at instanceof Date) due = Number(given) + (kind === 'after' ? now : 0);
  } else if (kind === 'at') due = Date.parse(INSTANT.test(text) ? text : String(read('datetime')));
  else if (text !== '') due = now + (milliseconds(text) >= 0 ? milliseconds(text) : Number(read('duration')) * 1000);
  if (due <= now + FURTHEST_DAYS * DAY && (kind === 'at' || due >= now)) return Math.max(Math.ceil(due), now);
  const shown = text === undefined ? reasonOf(given) : JSON.stringify(text.slice(0, 60));
  throw new ReparteeError('ERR_ARGUMENT', `\`${kind}\` must be ${WANTED[kind]}, within ten years, and was ${shown}.`);
}

export function addTimer({ model, limits }: Services, pending: Pending, timer: Timer): void {
  responsesNamed(model, timer.run);
  const timers = [...(pending.timers ?? []), { ...timer, client: storable(timer.client) }].sort((a, b) => a.at - b.at);
  if (timers.length > limits.timers || JSON.stringify(timers).length > MOST_CHARACTERS) {
    throw new ReparteeError(
      'ERR_TOO_MANY',
      `No timer was set: a user can have ${limits.timers}, of ${MOST_CHARACTERS} characters with their clients and ` +
        'captures. Set fewer, or raise limits.timers.',
    );
  }
  pending.timers = timers;
}

/** Tells whether there was one. */
export function removeTimer(pending: Pending, id: unknown): boolean {
  const { timers = [] } = pending;
  const left = timers.filter((timer) => timer.id !== id);
  pending.timers = left.length > 0 ? left : undefined;
  return left.length < timers.length;
}

/** Sets a timer with the turn. Its response will see this turn's client and captures. */
export function setTimer(exchange: Exchange, run: string, when: unknown): string {
  const { services, session, request, captures, now } = exchange;
  const at = dueTime(services, when, request.client, now);
  const id = `t${(session.timersSet = (session.timersSet ?? 0) + 1)}`;
  addTimer(services, session, { id, at, run, client: request.client, captures });
  (exchange.later ??= []).push({ id, run, at: new Date(at).toISOString() });
  return id;
}

export function setLater(exchange: Exchange, { run, kind, time }: Later): void {
  const text = exchange.render(time).trim();
  try {
    // The `duration` type gives seconds.
    setTimer(exchange, run, { [kind]: kind === 'after' && /^[\d.]+$/.test(text) ? `${text}s` : text });
  } catch (cause) {
    if (!(cause instanceof ReparteeError) || cause.code !== 'ERR_ARGUMENT') throw cause;
    throw new ReparteeError('ERR_TEMPLATE', `${formatPlace(time.place)} ${cause.message}`, { cause });
  }
}
