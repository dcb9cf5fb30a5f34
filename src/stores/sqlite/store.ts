import { resolve } from 'node:path';
import { ReparteeError } from '../../errors.js';
import type { Backend } from '../backend.js';
import { settingsOf, type StoreOptions } from '../options.js';
import { sharedStore, type SharedStore } from '../shared.js';
import { sqliteAgenda } from './agenda.js';
import { Connection } from './connection.js';

/** A full disk may still have room for a small write, in the part of the log that a failed turn left behind. */
const PROBE_SIZE = 32_768;

/** Keeps sessions in a SQLite file, which processes on one machine can share. Creates the file and its folders. */
export function sqliteStore(path: string, options?: StoreOptions): SharedStore {
  if (typeof path !== 'string' || path === '' || path === ':memory:') {
    throw new ReparteeError(
      'ERR_ARGUMENT',
      'A SQLite store needs the path of a file, such as sessions.db. To keep no file, use the memory store.',
    );
  }
  const settings = settingsOf(options);
  // Absolute, so that the driver never takes it for the URL of a server.
  const file = resolve(path);
  const connection = new Connection(file, settings.lockLife);
  const backend: Backend = {
    name: file,
    agenda: sqliteAgenda(connection),
    get: (key) => connection.run((table) => table.get(key)),
    put: (key, record, life) => connection.run((table) => table.put(key, record, life)),
    acquire: (key, token, waited) => connection.share((table) => table.acquire(key, token, waited)),
    renew: (key, token) => connection.run((table) => table.renew(key, token)),
    commit: (key, token, record, life) => connection.share((table) => table.commit(key, token, record, life)),
    release: (key, token) => connection.share((table) => table.release(key, token)),
    probes: (key) => [{ key, size: PROBE_SIZE }],
    async *keys(prefix) {
      for (let after: string | undefined = prefix; after !== undefined;) {
        const from: string = after;
        const keys: string[] = await connection.run((table) => table.keysAfter(from));
        const ours = keys.filter((key) => key.startsWith(prefix));
        yield* ours;
        after = ours.at(-1);
      }
    },
    purge: () => connection.run((table) => table.notePurge()),
    close: () => connection.close(),
  };
  return sharedStore(backend, settings);
}
