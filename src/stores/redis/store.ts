import type { Cluster } from 'ioredis';
import { ReparteeError } from '../../errors.js';
import { isRecord } from '../../record.js';
import type { Backend } from '../backend.js';
import { encodeKey } from '../encoding.js';
import { settingsOf, type StoreOptions } from '../options.js';
import { sharedStore, type SharedStore } from '../shared.js';
import { redisAgenda } from './agenda.js';
import { Connection } from './connection.js';
import { clusterKeys, keyPerPrimary, serverKeys } from './keys.js';
import { scanKeys } from './scan.js';
import { targetOf } from './target.js';

export interface RedisStoreOptions extends StoreOptions {
  /** Turns TLS on, with these options of `tls.connect`, such as `ca`. Not Node's own type, which users may lack. */
  readonly tls?: object;
}

/**
 * Keeps sessions in Redis, which processes on many machines can share. Needs the package `ioredis`. `redis` is a URL,
 * ioredis options, or an ioredis client, whose settings the store copies for a connection of its own.
 */
export function redisStore(redis: string | object, options?: RedisStoreOptions): SharedStore {
  const settings = settingsOf(options);
  const { lockLife, namespace } = settings;
  if (options?.tls !== undefined && !isRecord(options.tls)) {
    throw new ReparteeError('ERR_ARGUMENT', "A store's `tls` must be an object, such as { ca }.");
  }
  const target = targetOf(redis, options?.tls);
  const connection = new Connection(target);
  const keys = target.isCluster ? clusterKeys : serverKeys;
  const recordKey = (key: string) => keys(key)[0];
  const backend: Backend = {
    name: target.name,
    agenda: redisAgenda(target, connection),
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
    async probes(stem) {
      const stored = (key: string) => recordKey(encodeKey(namespace, key));
      const found = target.isCluster
        ? await connection.run((cluster) => Promise.resolve(keyPerPrimary(cluster as Cluster, stem, stored)))
        : [stem];
      return found.map((key) => ({ key, size: 0 }));
    },
    // No release that kept text in sessions could use a cluster.
    keys: target.isCluster ? undefined : (prefix) => scanKeys(connection, prefix),
    close: () => connection.close(),
  };
  return sharedStore(backend, settings);
}
