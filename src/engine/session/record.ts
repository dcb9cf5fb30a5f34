import { ReparteeError, reasonOf } from '../../errors.js';
import { isRecord } from '../../record.js';
import type { Captures, Vars } from '../types.js';
import { damagedField, hasPending, type Pending } from './pending.js';

const VERSION = 1;

/** A chain that is active, or waiting under a digression. */
export interface Frame {
  chain: string;
  /** Names a list made at run time, in the process that made it. */
  made?: string;
  /** The slot that was asked for. */
  slot?: string;
  /** The slot filled last, which a bare "no, Oslo" corrects. */
  latest?: string;
  /** The optional slots that the user passed. */
  skipped?: string[];
  /** The form's slots and their types when it last asked, to notice a change to it. */
  shape?: string[];
  /** Bad answers in a row. */
  misses?: number;
  /** This form's values for slots that a digression's form also has. */
  sheltered?: [name: string, value: unknown][];
}

/** A response in a list, by its name and its rank among its namesakes. */
export interface Mention {
  readonly name: string;
  readonly nth: number;
  readonly confidence?: number;
}

/** A "did you mean" that awaits its answer. */
export interface Question {
  readonly message: string;
  readonly captures: Captures;
  /** The read chain that led to the list of the options. */
  readonly trail: readonly Mention[];
  readonly options: readonly Mention[];
  readonly classifier?: string;
  /** The message may answer a secret slot. */
  readonly secret?: true;
}

/** Earlier releases wrote no time, and the whole turn in place of its outline. */
export type Answered = readonly [messageId: string, outline: string, at?: number];

export interface Session extends Pending {
  readonly v: typeof VERSION;
  /** When the last turn ran. */
  at: number;
  /** The last frame is active; none means the default list. */
  stack: Frame[];
  readonly vars: Vars;
  /** How many random choices this session has had. */
  draws?: number;
  question?: Question;
  /** The last turn's buttons that are payloads, such as `/greet`. */
  offered?: string[];
  /** The last turn's buttons, if one had a value. */
  titles?: [title: string, value: string][];
  /** The latest turns that had a `messageId`, oldest first. */
  answered?: readonly Answered[];
  /** The variables that hold a copy of a secret slot's answer. */
  secrets?: string[];
  /** Stored by a push or a timer before the user's first turn, which is still to run `initState`. */
  unstarted?: true;
}

/** Variables inherit nothing, so "constructor" and "__proto__" are ordinary names. A null prototype would be slower. */
export const NOTHING = Object.freeze(Object.create(null) as object);

export function createVars(values?: object): Vars {
  return Object.assign(Object.create(NOTHING) as Vars, values);
}

/** Sets a variable. `null` removes it. */
export function assign(vars: Vars, name: string, value: unknown): void {
  if (value === null) delete vars[name];
  else vars[name] = value;
}

export function newSession(now: number): Session {
  return { v: VERSION, at: now, stack: [], vars: createVars() };
}

/** A session that holds nothing need not be stored. */
export function isBlank(session: Session): boolean {
  const { stack, draws, question, answered } = session;
  if (hasPending(session) || session.route || session.timersSet) return false;
  return (
    stack.length === 0 &&
    !draws &&
    !question &&
    !session.offered &&
    !session.titles &&
    !answered &&
    Object.keys(session.vars).length === 0
  );
}

const isPairs = (list: unknown = []): boolean =>
  Array.isArray(list) && list.every((pair) => Array.isArray(pair) && typeof pair[0] === 'string');

const isCount = (count: unknown = 0): boolean => Number.isSafeInteger(count) && (count as number) >= 0;

const isNames = (list: unknown = []): boolean => Array.isArray(list) && list.every((one) => typeof one === 'string');

const isTitles = (list: unknown = []): boolean =>
  isPairs(list) && (list as unknown[][]).every(([, value]) => typeof value === 'string');

const isFrame = (frame: unknown): boolean =>
  isRecord(frame) &&
  typeof frame.chain === 'string' &&
  isCount(frame.misses) &&
  isPairs(frame.sheltered) &&
  isNames(frame.skipped) &&
  isNames(frame.shape);

const isMention = (one: unknown): boolean =>
  isRecord(one) && typeof one.name === 'string' && typeof one.nth === 'number';

const isQuestion = (question: unknown): boolean =>
  isRecord(question) &&
  typeof question.message === 'string' &&
  isRecord(question.captures) &&
  [question.trail, question.options].every((list) => Array.isArray(list) && list.every(isMention));

export function decodeSession(record: string, key: string): Session {
  const damaged = (why: string): ReparteeError =>
    new ReparteeError(
      'ERR_SESSION_DAMAGED',
      `The stored session ${JSON.stringify(key)} is damaged: ${why}. It was left as it is; repair or delete it.`,
    );
  let data: unknown;
  try {
    data = JSON.parse(record);
  } catch {
    throw damaged('it is not JSON');
  }
  if (!isRecord(data) || typeof data.v !== 'number' || data.v < VERSION) throw damaged('it has no version');
  if (data.v > VERSION) {
    throw new ReparteeError(
      'ERR_SESSION_VERSION',
      `The stored session ${JSON.stringify(key)} has version ${data.v}, and this release reads ${VERSION}. ` +
        'It was left as it is; upgrade Repartee.',
    );
  }
  if (!isCount(data.draws)) throw damaged('"draws" is not a count');
  if (typeof data.at !== 'number') throw damaged('"at" is not a time');
  if (!Array.isArray(data.stack) || !data.stack.every(isFrame)) throw damaged('"stack" is not a list of chains');
  if (!isRecord(data.vars)) throw damaged('"vars" is not an object');
  if (data.question !== undefined && !isQuestion(data.question)) throw damaged('"question" is not a question');
  if (!isPairs(data.answered)) throw damaged('"answered" is not a list of turns');
  if (!isNames(data.offered)) throw damaged('"offered" is not a list of buttons');
  if (!isTitles(data.titles)) throw damaged('"titles" is not a list of buttons');
  if (!isNames(data.secrets)) throw damaged('"secrets" is not a list of names');
  const field = damagedField(data);
  if (field) throw damaged(`"${field}" is not as it was written`);
  data.vars = createVars(data.vars);
  return data as unknown as Session;
}

export function encodeSession(session: Session, limit: number): string {
  const record = JSON.stringify(session);
  if (record.length <= limit) return record;
  // These have bounds of their own.
  const own = JSON.stringify({ ...session, answered: undefined, timers: undefined, outbox: undefined }).length;
  if (own <= limit) return record;
  const size = (name: string): number => JSON.stringify(session.vars[name])?.length ?? 0;
  const [largest] = Object.keys(session.vars).sort((a, b) => size(b) - size(a));
  throw new ReparteeError(
    'ERR_SESSION_TOO_LARGE',
    `The session would take ${own} characters, and the limit is ${limit}. ` +
      `Its largest variable is ${JSON.stringify(largest ?? '')}. Store less, or raise limits.sessionSize.`,
  );
}

/** Refuses what JSON would drop or change without a word. */
export function assertStorable(vars: Vars, culprit: string): void {
  try {
    JSON.stringify(vars, (name, value: unknown) => {
      const lost =
        typeof value === 'function' ||
        typeof value === 'symbol' ||
        typeof value === 'bigint' ||
        value instanceof Map ||
        value instanceof Set ||
        value instanceof RegExp ||
        value instanceof Promise;
      if (lost) throw new Error(`${JSON.stringify(name)} holds a ${value.constructor.name}`);
      if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${JSON.stringify(name)} is ${value}`);
      return value;
    });
  } catch (error) {
    throw new ReparteeError(
      'ERR_SESSION_NOT_JSON',
      `${culprit} left a variable that cannot be stored: ${reasonOf(error).split('\n')[0]}. Use plain JSON values.`,
    );
  }
}
