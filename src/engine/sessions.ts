import { ReparteeError, reasonOf } from '../errors.js';
import type { Limits } from './limits.js';
import { decodeSession, encodeSession, isBlank, newSession, type Session } from './session.js';
import { wait, type Maybe, type Steps } from './steps.js';
import type { Store } from './store.js';

export interface OpenSession {
  readonly key: string;
  readonly session: Session;
  readonly stored: boolean;
}

/** Moves sessions between the store and a turn. */
export class Sessions {
  readonly #store: Store;
  readonly #limits: Limits;
  readonly #life: number;

  constructor(store: Store, limits: Limits, chainTimeout: number) {
    this.#store = store;
    this.#limits = limits;
    this.#life = Math.max(limits.sessionLife, chainTimeout);
  }

  *open(key: string, now: number): Steps<OpenSession> {
    const record = yield* ask('read', () => this.#store.get(key));
    const stored = record !== undefined && record !== null;
    return { key, stored, session: stored ? decodeSession(record, key) : newSession(now) };
  }

  *save({ key, session, stored }: OpenSession): Steps<void> {
    if (isBlank(session)) return stored ? yield* this.forget(key) : undefined;
    const record = encodeSession(session, this.#limits.sessionSize);
    yield* ask('save', () => this.#store.set(key, record, this.#life));
  }

  *forget(key: string): Steps<void> {
    yield* ask('delete', () => this.#store.delete(key));
  }

  async close(): Promise<void> {
    await this.#store.close?.();
  }
}

function* ask<Value>(verb: string, call: () => Maybe<Value>): Steps<Value> {
  try {
    return yield* wait(call());
  } catch (cause) {
    if (cause instanceof ReparteeError) throw cause;
    throw new ReparteeError('ERR_STORE', `The store could not ${verb} the session: ${reasonOf(cause)}`, { cause });
  }
}
