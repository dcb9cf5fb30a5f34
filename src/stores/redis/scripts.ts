import { LAPSED_LIFE, PLACE_LIFE } from '../backend.js';

// KEYS[1] is the record, KEYS[2] the lock and ARGV[1] the token. Times are Redis's own, so clocks need not agree.
const NOW = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

const FENCE = `if redis.call('HGET', KEYS[2], 'holder') ~= ARGV[1] then return 0 end`;

const HOLD = `
  redis.call('HSET', KEYS[2], 'holder', ARGV[1], 'held_until', now + ARGV[2])
  redis.call('PEXPIRE', KEYS[2], ARGV[2] + ${LAPSED_LIFE})`;

const UNLOCK = `
  redis.call('HDEL', KEYS[2], 'holder', 'held_until')
  redis.call('PEXPIRE', KEYS[2], ${PLACE_LIFE})
  return 1`;

export const SCRIPTS = {
  /** token, lock life, time waited. Gives 0, or the record in a list. */
  acquire: `${NOW}
    local lock = redis.call('HMGET', KEYS[2], 'held_until', 'next', 'next_since', 'next_until')
    local since = now - ARGV[3]
    if lock[2] and lock[2] ~= ARGV[1] and tonumber(lock[4]) > now and tonumber(lock[3]) <= since then return 0 end
    if lock[1] and tonumber(lock[1]) > now then
      redis.call('HSET', KEYS[2], 'next', ARGV[1], 'next_since', since, 'next_until', now + ${PLACE_LIFE})
      return 0
    end
    local record = redis.call('GET', KEYS[1])
    ${HOLD}
    if lock[2] then redis.call('HDEL', KEYS[2], 'next', 'next_since', 'next_until') end
    if record then return { record } end
    return {}`,
  /** token, lock life. */
  renew: `${FENCE} ${NOW} ${HOLD}`,
  /** token, life, record. A life of 0 deletes. */
  commit: `${FENCE}
    if ARGV[2] == '0' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[3], 'PX', ARGV[2]) end
    ${UNLOCK}`,
  /** token. */
  release: `${FENCE} ${UNLOCK}`,
};

export type Scripts = Record<keyof typeof SCRIPTS, (...keysAndArguments: (string | number)[]) => Promise<unknown>>;
