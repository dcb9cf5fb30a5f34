import type { Maybe } from '../steps.js';

/** One turn's sole right to a session. The engine ends it with one call of `commit` or `release`. */
export interface Lease {
  /** The record as it was when the lock was taken. */
  readonly record: string | null | undefined;
  /** Saves the record, or deletes it if `undefined`, and unlocks. Writes nothing and throws if the lock was lost. */
  commit(record: string | undefined, life: number): Maybe<unknown>;
  /** Unlocks without writing. */
  release(): Maybe<unknown>;
}

/** Keeps sessions. A record is JSON text, which the store returns as it was given. */
export interface Store {
  get(key: string): Maybe<string | null | undefined>;
  /** Keeps the record for `life` milliseconds. */
  set(key: string, record: string, life: number): Maybe<unknown>;
  delete(key: string): Maybe<unknown>;
  /** For a store that processes share: waits until no other process holds the session. */
  lock?(key: string): Maybe<Lease>;
  /** Every key, so that the text of turns that an earlier release left in sessions can be dropped. */
  keys?(): AsyncIterable<string>;
  /** Called after a user is erased, for a store whose files keep traces of what was deleted. */
  purge?(): Maybe<unknown>;
  close?(): Maybe<unknown>;
}
