import { randomUUID } from 'node:crypto';
import { drive, waitAtMost, type Maybe } from '../../engine/steps.js';
import type { Store } from '../../engine/session/store.js';

export interface Trial {
  readonly store: Store;
  /** Used by no other case or run, so the database need not be empty. */
  readonly key: string;
  /** Opens the same data again. */
  readonly another: () => Promise<Store>;
}

export type Check = (trial: Trial) => Promise<void>;

/** Outlasts a case, and clears up after it. */
export const LIFE = 60_000;
const CASE_TIME = 20_000;

export async function runCheck(check: Check, makeStore: () => Maybe<Store>): Promise<void> {
  const opened: Store[] = [];
  async function another(): Promise<Store> {
    const store = await makeStore();
    opened.push(store);
    return store;
  }
  try {
    const running = another().then((store) => check({ store, key: `user:${randomUUID()}`, another }));
    await drive(
      waitAtMost(running, CASE_TIME, () => new Error(`The store did not finish the case in ${CASE_TIME} ms.`)),
    );
  } finally {
    await Promise.allSettled(opened.map(async (store) => await store.close?.()));
  }
}

/** A store may say "no record" with `null` or `undefined`. */
export async function read(store: Store, key: string): Promise<string | undefined> {
  return (await store.get(key)) ?? undefined;
}

/** Texts that careless stores cut short, fold together or take for syntax. */
export const AWKWARD = [
  ...['', ' ', 'a', 'A', 'a ', 'a\0', 'a\0b', 'a\0c', '\n', '\\u0000', '"a"', "'; --", '%', '*', ':', '{a}', '../a'],
  ...['\ud800', '\ud801', '\udc00', '\ufffd', '\ufeff', '\u00e9', 'e\u0301', '日本語', '😀', '😁', '__proto__'],
];
