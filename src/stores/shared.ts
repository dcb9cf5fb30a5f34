import type { Maybe } from '../engine/steps.js';
import type { Lease, Store } from '../engine/session/store.js';
import { after } from './after.js';
import { sharedAgenda } from './agenda.js';
import type { Backend } from './backend.js';
import { decodeRecord, encodeKey, encodeRecord } from './encoding.js';
import { Locks } from './locks.js';
import type { Settings } from './options.js';
import { PROBES } from './probe.js';

/** A store that several processes can use at once. */
export interface SharedStore extends Store {
  lock(key: string): Maybe<Lease>;
  close(): Promise<void>;
}

/** Far enough to mean "for ever", and near enough that adding the time leaves an exact integer. */
const LONGEST_LIFE = 2 ** 46;

export function sharedStore(backend: Backend, settings: Settings): SharedStore {
  const locks = new Locks(backend, settings);
  const named = (key: string) => encodeKey(settings.namespace, key);
  const lists = sharedAgenda(backend.agenda, settings.namespace);
  let closing: Promise<void> | undefined;
  return {
    ...{ [PROBES]: (stem: string) => backend.probes(stem) },
    get: (key) => after(backend.get(named(key)), decodeRecord),
    set: (key, record, life) => backend.put(named(key), encodeRecord(record), wholeLife(life)),
    delete: (key) => backend.put(named(key), undefined, 0),
    lock: (key) =>
      after(locks.take(named(key)), (hold): Lease => ({
        record: decodeRecord(hold.record),
        commit: (record, life) =>
          after(locks.commit(hold, record === undefined ? record : encodeRecord(record), wholeLife(life)), (saved) => {
            if (!saved) throw locks.lost();
          }),
        release: () => locks.release(hold),
      })),
    async *sessionKeys() {
      const prefix = named('').slice(0, -'""'.length);
      for await (const key of backend.keys?.(prefix) ?? []) yield JSON.parse(key.slice(prefix.length)) as string;
    },
    purgeErased: () => backend.purge?.(),
    agenda: lists.agenda,
    close() {
      lists.close();
      return (closing ??= locks.releaseAll().then(() => backend.close()));
    },
  };
}

function wholeLife(life: number): number {
  return life > 0 ? Math.min(Math.ceil(life), LONGEST_LIFE) : 0;
}
