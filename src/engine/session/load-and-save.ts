import { ReparteeError, reasonOf } from '../../errors.js';
import type { Limits } from '../limits.js';
import { isPending, type Maybe, type Steps } from '../steps.js';
import type { Turn } from '../types.js';
import { agendaOf, hasAgenda } from './memory-agenda.js';
import { entriesOf, hasPending, neededUntil, type Pending } from './pending.js';
import { readLines, recentKey, writeLines, type Line } from './recent.js';
import { decodeSession, encodeSession, isBlank, newSession, type Session } from './record.js';
import { TEXT_LIFE, dropTexts, earlierTurn, holdsTexts, rememberTurn, textsKey } from './repeats.js';
import type { Agenda, Lease, Store } from './store.js';

export interface OpenSession {
  readonly key: string;
  session: Session;
  /** As it was loaded. */
  readonly record: string | null | undefined;
  /** Whether the store holds it. */
  stored: boolean;
  /** Held until the session is saved or let go. */
  lease: Lease | undefined;
}

/** Moves sessions between the store and a turn. */
export class SessionKeeper {
  readonly #store: Store;
  readonly #limits: Limits;
  readonly #life: number;
  /** With `initState`, a session that was emptied must not pass for a new one. */
  readonly #keepsBlank: boolean;

  constructor(store: Store, limits: Limits, chainTimeout: number, keepsBlank: boolean) {
    this.#keepsBlank = keepsBlank;
    this.#store = store;
    this.#limits = limits;
    this.#life = Math.max(limits.sessionLife, chainTimeout);
  }

  get agenda(): Agenda {
    return agendaOf(this.#store);
  }

  /** A copy to look at, taken without the lock. */
  *peek(key: string, now: number): Steps<Pick<OpenSession, 'session' | 'stored'>> {
    const record = yield* ask('read', () => this.#store.get(key));
    const stored = typeof record === 'string';
    return { stored, session: stored ? decodeSession(record, key) : newSession(now) };
  }

  /** Takes the session for a turn, which must end with `save` or `release`. */
  *open(key: string, clock: () => number): Steps<OpenSession> {
    const store = this.#store;
    const lease = store.lock && (yield* ask('lock', () => store.lock?.(key)));
    const record = lease ? lease.record : yield* ask('read', () => store.get(key));
    const stored = record !== undefined && record !== null;
    try {
      return { key, stored, record, lease, session: stored ? decodeSession(record, key) : newSession(clock()) };
    } catch (error) {
      yield* this.release({ lease });
      throw error;
    }
  }

  /** The session as it was before the turn touched it. */
  untouched({ key, record }: OpenSession, now: number): Session {
    return typeof record === 'string' ? decodeSession(record, key) : { ...newSession(now), unstarted: true };
  }

  /** The turn that answered this `messageId` before. */
  *earlier({ key, session }: OpenSession, messageId: string, clock: () => number): Steps<Turn | undefined> {
    const answered = session.answered?.find(([id]) => id === messageId);
    return answered && earlierTurn(session, answered, yield* this.#texts(key), clock());
  }

  /** With `remembered`, a repeat of that `messageId` will run nothing. */
  *save(open: OpenSession, remembered?: { messageId: string; turn: Turn }): Steps<void> {
    const { key, session, stored, lease } = open;
    if (holdsTexts(session)) {
      dropTexts(session);
      yield* this.#purge();
    }
    const texts =
      remembered &&
      rememberTurn(session, remembered.messageId, remembered.turn, session.answered && (yield* this.#texts(key)));
    const record = isBlank(session) && !this.#keepsBlank ? undefined : encodeSession(session, this.#limits.sessionSize);
    if (record === undefined && !stored) return lease && (yield* this.release(open));
    // First, so that a saved turn always has its text. Without the session's word, the text is never given out.
    if (texts) yield* ask('save', () => this.#store.set(textsKey(key), texts, TEXT_LIFE));
    let life = this.#life;
    if (hasPending(session)) {
      // Before the record, too: an entry that leads nowhere is harmless, and a timer without one would be lost.
      for (const [list, at] of entriesOf(session)) {
        if (at !== undefined) yield* ask('save', () => this.agenda.add(list, key, at));
      }
      life += Math.max(neededUntil(session) - session.at, 0);
    }
    open.lease = undefined;
    yield* ask('save', () => this.#write(key, record, lease, life));
    open.stored = record !== undefined;
  }

  /** Makes the agenda say what an open session says, on one list or on all. The session must be as it is stored. */
  *settle(key: string, session: Pending, only?: string): Steps<void> {
    const entries = entriesOf(session);
    for (const list of only === undefined ? entries.keys() : [only]) {
      yield* ask('save', () => this.agenda.move(list, key, entries.get(list)));
    }
  }

  *recent(key: string): Steps<Line[]> {
    return readLines(yield* ask('read', () => this.#store.get(recentKey(key))));
  }

  *addRecent({ key, session }: OpenSession, lines: readonly Line[], now: number): Steps<void> {
    const [record, life] = writeLines([...(yield* this.recent(key)), ...lines], session, now);
    yield* ask('save', () => this.#store.set(recentKey(key), record, life));
  }

  *release(open: Pick<OpenSession, 'lease'>): Steps<void> {
    const { lease } = open;
    open.lease = undefined;
    try {
      yield* ask('unlock', () => lease?.release());
    } catch {
      // The lock runs out by itself, and this failure would hide the turn's own result.
    }
  }

  /** Deletes the records without decoding them, so it also clears a damaged one. Tells whether there were any. */
  *forget(key: string): Steps<boolean> {
    const store = this.#store;
    const held = { lease: yield* ask('lock', () => store.lock?.(key)) };
    try {
      const { lease } = held;
      const record = lease ? lease.record : yield* ask('read', () => store.get(key));
      let found = typeof record === 'string';
      for (const beside of [textsKey(key), recentKey(key)]) {
        if (typeof (yield* ask('read', () => store.get(beside))) !== 'string') continue;
        yield* ask('delete', () => store.delete(beside));
        found = true;
      }
      if (hasAgenda(store)) yield* this.settle(key, { route: routeIn(record, key) });
      held.lease = undefined;
      yield* ask('delete', () => this.#write(key, undefined, lease));
      yield* this.#purge();
      return found;
    } finally {
      if (held.lease) yield* this.release(held);
    }
  }

  /** Drops the whole turns that an earlier release left in an idle session. False if they are still too young. */
  *dropOldTexts(key: string, clock: () => number): Steps<boolean> {
    let open: OpenSession | undefined;
    try {
      if (key.startsWith(textsKey('')) || !holdsTexts((yield* this.peek(key, clock())).session)) return true;
      open = yield* this.open(key, clock);
      const { session, lease } = open;
      const idle = clock() - session.at;
      if (!holdsTexts(session)) return true;
      if (idle < TEXT_LIFE) return false;
      dropTexts(session);
      open.lease = undefined;
      // One that has outlived this bot's limit was saved under a longer one, and is not ours to end.
      const life = idle < this.#life ? this.#life - idle : this.#life;
      yield* ask('save', () => this.#write(key, JSON.stringify(session), lease, life));
      yield* this.#purge();
      return true;
    } catch (error) {
      // A damaged record is left as it is, and is reported by its user's next turn.
      if (error instanceof ReparteeError && error.code.startsWith('ERR_SESSION')) return true;
      throw error;
    } finally {
      if (open?.lease) yield* this.release(open);
    }
  }

  async close(): Promise<void> {
    await this.#store.close?.();
  }

  #texts(key: string): Steps<string | null | undefined> {
    return ask('read', () => this.#store.get(textsKey(key)));
  }

  #purge(): Steps<unknown> {
    return ask('purge', () => this.#store.purgeErased?.());
  }

  #write(key: string, record: string | undefined, lease: Lease | undefined, life = this.#life): unknown {
    if (lease) return lease.commit(record, life);
    return record === undefined ? this.#store.delete(key) : this.#store.set(key, record, life);
  }
}

function routeIn(record: string | null | undefined, key: string): Pending['route'] {
  try {
    return decodeSession(record ?? '', key).route;
  } catch {
    return undefined;
  }
}

function* ask<Value>(verb: string, call: () => Maybe<Value>): Steps<Value> {
  try {
    const answer = call();
    return isPending(answer) ? ((yield answer) as Value) : answer;
  } catch (cause) {
    if (cause instanceof ReparteeError) throw cause;
    throw new ReparteeError('ERR_STORE', `The store could not ${verb} the session: ${reasonOf(cause)}`, { cause });
  }
}
