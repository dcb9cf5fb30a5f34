import { ReparteeError, reasonOf } from '../../errors.js';
import type { Limits } from '../limits.js';
import { isPending, type Maybe, type Steps } from '../steps.js';
import { decodeSession, encodeSession, isBlank, newSession, type Session } from './record.js';
import type { Lease, Store } from './store.js';

export interface OpenSession {
  readonly key: string;
  readonly session: Session;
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
      return { key, stored, lease, session: stored ? decodeSession(record, key) : newSession(clock()) };
    } catch (error) {
      yield* this.release({ lease });
      throw error;
    }
  }

  *save(open: OpenSession): Steps<void> {
    const { key, session, stored, lease } = open;
    const record = isBlank(session) && !this.#keepsBlank ? undefined : encodeSession(session, this.#limits.sessionSize);
    if (record === undefined && !stored) return lease && (yield* this.release(open));
    open.lease = undefined;
    yield* ask('save', () => this.#write(key, record, lease));
    open.stored = record !== undefined;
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

  /** Deletes the record without reading it, so it also clears a damaged one. */
  *forget(key: string): Steps<void> {
    const lease = yield* ask('lock', () => this.#store.lock?.(key));
    yield* ask('delete', () => this.#write(key, undefined, lease));
  }

  async close(): Promise<void> {
    await this.#store.close?.();
  }

  #write(key: string, record: string | undefined, lease: Lease | undefined): unknown {
    if (lease) return lease.commit(record, this.#life);
    return record === undefined ? this.#store.delete(key) : this.#store.set(key, record, this.#life);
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
