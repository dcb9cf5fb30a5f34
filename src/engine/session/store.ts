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

export interface Due {
  readonly key: string;
  readonly at: number;
}

/**
 * Named lists of session keys, each key with a time. Timers and waiting replies are in their session's record; these
 * lists only say where to look.
 */
export interface Agenda {
  /** Adds the key, or moves it to `at` if that is earlier. */
  add(list: string, key: string, at: number): Maybe<unknown>;
  /** Puts the key at `at`, or takes it off the list. */
  move(list: string, key: string, at: number | undefined): Maybe<unknown>;
  /** The `most` earliest. */
  first(list: string, most: number): Maybe<readonly Due[]>;
  /** Tells the other processes that listen that replies wait for this key. */
  announce(key: string): Maybe<unknown>;
  /** Hears what other processes announce, or no key if something may have been missed. Gives a function that stops. */
  listen(hear: (key?: string) => void): () => void;
}

/**
 * Keeps sessions. A record is JSON text, which the store returns as it was given. A new member needs a name that no
 * user's store has already: one may well have a `keys` or a `purge` that means something else.
 */
export interface Store {
  get(key: string): Maybe<string | null | undefined>;
  /** Keeps the record for `life` milliseconds. */
  set(key: string, record: string, life: number): Maybe<unknown>;
  delete(key: string): Maybe<unknown>;
  /** For a store that processes share: waits until no other process holds the session. */
  lock?(key: string): Maybe<Lease>;
  /** Every key, so that the text of turns that an earlier release left in sessions can be dropped. */
  sessionKeys?(): AsyncIterable<string>;
  /** Called after a user is erased, for a store whose files keep traces of what was deleted. */
  purgeErased?(): Maybe<unknown>;
  /** Without one, the lists are kept in memory. */
  readonly agenda?: Agenda;
  close?(): Maybe<unknown>;
}
