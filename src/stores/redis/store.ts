import { ReparteeError } from '../../errors.js';
import type { Backend } from '../backend.js';
import { settingsOf, type StoreOptions } from '../options.js';
import { sharedStore, type SharedStore } from '../shared.js';
import { Connection } from './connection.js';

const recordKey = (key: string) => `repartee:session:${key}`;
const keys = (key: string) => [recordKey(key), `repartee:lock:${key}`];

/** Keeps sessions in Redis, which processes on many machines can share. Needs the package `ioredis`. */
export function redisStore(url: string, options?: StoreOptions): SharedStore {
  const name = nameOf(url);
  const settings = settingsOf(options);
  const { lockLife } = settings;
  const connection = new Connection(url, name);
  const backend: Backend = {
    name,
    get: async (key) => (await connection.run((redis) => redis.get(recordKey(key)))) ?? undefined,
    put: (key, record, life) =>
      connection.run<unknown>((redis) =>
        record === undefined || life === 0 ? redis.del(recordKey(key)) : redis.set(recordKey(key), record, 'PX', life),
      ),
    async acquire(key, token, waited) {
      const answer = await connection.run((redis) => redis.acquire(...keys(key), token, lockLife, waited));
      return Array.isArray(answer) ? { record: answer[0] as string | undefined } : undefined;
    },
    renew: (key, token) => connection.run((redis) => redis.renew(...keys(key), token, lockLife)),
    async commit(key, token, record, life) {
      const write = record === undefined ? [0] : [life, record];
      return (await connection.run((redis) => redis.commit(...keys(key), token, ...write))) === 1;
    },
    release: (key, token) => connection.run((redis) => redis.release(...keys(key), token)),
    close: () => connection.close(),
  };
  return sharedStore(backend, settings);
}

/** Checks the URL, and gives it without its user, password and query. */
function nameOf(url: string): string {
  try {
    const { protocol, host, pathname, username, password, search, hash } = new URL(url);
    // Throws on a stray `%`, as the driver would later.
    decodeURIComponent(`${username}:${password}`);
    // An `@` after the host means that an unescaped password was cut short, and its start taken for the port.
    const whole = !(search + hash).includes('@');
    if (/^rediss?:\/\//.test(url) && host && whole && /^\/?\d*$/.test(pathname))
      return `${protocol}//${host}${pathname}`;
  } catch {
    // That error would quote the URL.
  }
  throw new ReparteeError(
    'ERR_ARGUMENT',
    'A Redis URL is redis://[user:password@]host[:port][/database number], or rediss://… for TLS. ' +
      'Percent-encode any punctuation in the password.',
  );
}
