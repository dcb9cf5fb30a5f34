import { randomUUID } from 'node:crypto';
import { encodeSession, newSession } from '../engine/session/record.js';
import type { Store } from '../engine/session/store.js';
import type { Maybe } from '../engine/steps.js';

/** A trial save. Its key starts with the stem that was given, and its record is padded by `size` characters. */
export interface Probe {
  readonly key: string;
  readonly size: number;
}

/** The method of a store for which one small save proves too little. */
export const PROBES = Symbol('probes');

interface Probed extends Store {
  readonly [PROBES]?: (stem: string) => Maybe<readonly Probe[]> | undefined;
}

/** Clears up after a process that died between the save and the delete. */
const LIFE = 60_000;

/** Does what a turn does to the store. The key is new each time, as a failed trial may leave its lock behind. */
export async function trySaving(store: Probed): Promise<void> {
  const stem = `health:${randomUUID()}`;
  const probes = (await store[PROBES]?.(stem)) ?? [{ key: stem, size: 0 }];
  await Promise.all(probes.map((probe) => save(store, probe)));
}

async function save(store: Store, { key, size }: Probe): Promise<void> {
  // A real session, because a store may parse its records.
  const session = newSession(Date.now());
  session.vars.padding = ' '.repeat(size);
  const record = encodeSession(session, Infinity);
  await store.get(key);
  const lease = await store.lock?.(key);
  await (lease ? lease.commit(record, LIFE) : store.set(key, record, LIFE));
  await store.delete(key);
}
