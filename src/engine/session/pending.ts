import { isRecord } from '../../record.js';
import type { Captures, ClientArgs, Reply } from '../types.js';

// What is yet to happen for a user. It is part of the session's record, so it is saved with its turn or not at all.

export type Address = Readonly<Record<string, string | number | undefined>>;

/** The channel that the user last wrote on. Those without one read a stream: the web and the terminal. */
export interface Route {
  readonly channel: string;
  readonly to: Address;
}

export interface Timer {
  readonly id: string;
  readonly at: number;
  readonly run: string;
  readonly client: ClientArgs;
  readonly captures?: Captures;
}

/** One push. */
export interface Letter {
  readonly id: number;
  /** When it expires. */
  readonly until: number;
  readonly replies: Reply[];
  readonly staff?: true;
}

export interface Outbox {
  /** The latest id given out. */
  last: number;
  /** The latest that was written to a stream, which may not have arrived. */
  sent?: number;
  letters: Letter[];
}

export interface HandOff {
  readonly since: number;
  readonly wait: number;
  /** Said if nobody answers. */
  readonly notice: Reply[];
  readonly client: ClientArgs;
  /** Whether the user spoke last. */
  waiting: boolean;
  /** When the bot takes over. */
  until: number;
}

export interface Pending {
  /** Earliest first. */
  timers?: Timer[];
  /** How many timers the user's turns have set. */
  timersSet?: number;
  outbox?: Outbox;
  handOff?: HandOff;
  route?: Route;
}

export const TIMERS = 'timers';
export const EXPIRY = 'expiry';
export const INBOX = 'inbox';
export const mailList = (channel: string): string => `mail:${channel}`;

export const hasPending = ({ timers, outbox, handOff }: Pending): boolean => !!(timers ?? outbox ?? handOff);

export const unsent = ({ outbox }: Pending): Letter[] =>
  outbox?.letters.filter(({ id }) => id > (outbox.sent ?? 0)) ?? [];

/** The time that the session should have on each of the agenda's lists. Timers rest while a person has it. */
export function entriesOf(pending: Pending): Map<string, number | undefined> {
  const { timers, outbox, handOff, route } = pending;
  const entries = new Map([
    [TIMERS, handOff ? handOff.until : timers?.[0]?.at],
    [EXPIRY, outbox?.letters[0]?.until],
    [INBOX, handOff?.since],
  ]);
  // By the real clock, as the pauses between attempts are.
  return route ? entries.set(mailList(route.channel), unsent(pending).length > 0 ? Date.now() : undefined) : entries;
}

/** The latest time at which the session is still needed. */
export const neededUntil = ({ timers, outbox, handOff }: Pending): number =>
  Math.max(timers?.at(-1)?.at ?? 0, outbox?.letters.at(-1)?.until ?? 0, handOff?.until ?? 0);

/** The fields of a client that can be stored. A socket or a function cannot. */
export function storable(client: ClientArgs): ClientArgs {
  const fields = Object.entries(client).flatMap(([name, value]): [string, unknown][] => {
    try {
      return name === 'messageId' ? [] : [[name, JSON.parse(JSON.stringify(value))]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(fields);
}

type Shape = Readonly<Record<string, (value: unknown) => boolean>>;

const isNumber = (value: unknown): boolean => typeof value === 'number';
const isText = (value: unknown): boolean => typeof value === 'string';
const shaped = (shape: Shape) => (value: unknown) =>
  isRecord(value) && Object.entries(shape).every(([name, fits]) => fits(value[name]));
const listOf = (shape: Shape) => (value: unknown) => Array.isArray(value) && value.every(shaped(shape));
const isReplies = listOf({ text: isText });

const FIELDS = new Map(
  Object.entries({
    timers: listOf({ id: isText, at: isNumber, run: isText, client: isRecord }),
    timersSet: isNumber,
    outbox: shaped({ last: isNumber, letters: listOf({ id: isNumber, until: isNumber, replies: isReplies }) }),
    handOff: shaped({ since: isNumber, until: isNumber, wait: isNumber, notice: isReplies, client: isRecord }),
    route: shaped({ channel: isText, to: isRecord }),
  }),
);

export const damagedField = (data: Record<string, unknown>): string | undefined =>
  Object.keys(data).find((name) => FIELDS.get(name)?.(data[name]) === false);
