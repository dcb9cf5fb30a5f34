import type { Maybe } from './steps.js';

/** Keeps sessions. A record is JSON text, which the store returns as it was given. */
export interface Store {
  get(key: string): Maybe<string | null | undefined>;
  /** Keeps the record for `life` milliseconds. */
  set(key: string, record: string, life: number): Maybe<unknown>;
  delete(key: string): Maybe<unknown>;
  close?(): Maybe<unknown>;
}
