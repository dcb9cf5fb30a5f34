import type { AgendaBackend } from '../backend.js';
import type { Connection } from './connection.js';
import { listKey } from './keys.js';
import { isForbidden, subscribe } from './subscription.js';
import type { Target } from './target.js';

/** As ZADD LT, which servers before 6.2 lack. */
const ADD = `
  local at = redis.call('ZSCORE', KEYS[1], ARGV[1])
  if not at or tonumber(at) > tonumber(ARGV[2]) then redis.call('ZADD', KEYS[1], ARGV[2], ARGV[1]) end`;

export function redisAgenda(target: Target, connection: Connection): AgendaBackend {
  // Channels ignore the driver's `keyPrefix` and the number of the database.
  const named = (channel: string) => `${target.keyPrefix}repartee:news:1:${target.database}:${channel}`;
  return {
    add: (list, key, at) => connection.run((redis) => redis.eval(ADD, 1, listKey(list), key, at)),
    move: (list, key, at) =>
      connection.run((redis) =>
        at === undefined ? redis.zrem(listKey(list), key) : redis.zadd(listKey(list), at, key),
      ),
    async first(list, most) {
      const found = await connection.run((redis) =>
        redis.zrangebyscore(listKey(list), '-inf', '+inf', 'WITHSCORES', 'LIMIT', 0, most),
      );
      // In pairs or not, by the client's `replyMapping`.
      return found.flat().flatMap((key, index, all) => (index % 2 ? [] : { key, at: Number(all[index + 1]) }));
    },
    async publish(channel, message) {
      try {
        await connection.run((redis) => redis.publish(named(channel), message));
      } catch (error) {
        // The other processes may not subscribe either, so they look for themselves.
        if (!isForbidden(error)) throw error;
      }
    },
    subscribe: (channel, hear) => subscribe(target, connection, named(channel), hear),
  };
}
