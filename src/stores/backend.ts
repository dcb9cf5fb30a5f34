import type { Agenda } from '../engine/session/store.js';
import type { Maybe } from '../engine/steps.js';
import type { Probe } from './probe.js';

/** How long a waiter keeps its place after it last asked. A waiter that dies delays the others by this much. */
export const PLACE_LIFE = 250;

/** How long a lapsed lock is remembered, so that a holder that stalled with nobody waiting can still commit. */
export const LAPSED_LIFE = 600_000;

export interface Granted {
  readonly record: string | undefined;
}

/** The lists and channels of every namespace. Names, keys and messages arrive encoded. */
export interface AgendaBackend extends Pick<Agenda, 'add' | 'move' | 'first'> {
  publish(channel: string, message: string): Maybe<unknown>;
  /** Calls `hear` with nothing when it has begun, and after any gap. Gives a function that stops. */
  subscribe(channel: string, hear: (message?: string) => void): () => void;
}

/** The atomic steps of a database that processes share. Keys and records arrive encoded. */
export interface Backend {
  /** For messages. Holds no password. */
  readonly name: string;
  readonly agenda: AgendaBackend;
  get(key: string): Maybe<string | undefined>;
  /** Deletes if `record` is undefined. Leaves the lock as it is. */
  put(key: string, record: string | undefined, life: number): Maybe<unknown>;
  /**
   * Locks, unless the lock is held or someone who has waited longer is next. Otherwise the caller becomes next, if it
   * has waited longest.
   */
  acquire(key: string, token: string, waited: number): Maybe<Granted | undefined>;
  renew(key: string, token: string): Maybe<unknown>;
  /** Writes as `put` does and unlocks, if `token` still holds the lock. */
  commit(key: string, token: string, record: string | undefined, life: number): Maybe<boolean>;
  release(key: string, token: string): Maybe<unknown>;
  /** The saves that show whether any turn could be saved. Their keys are not encoded. */
  probes(stem: string): Maybe<readonly Probe[]>;
  /** The keys of the records that start with `prefix`. */
  keys?(prefix: string): AsyncIterable<string>;
  purge?(): Maybe<unknown>;
  close(): void;
}
