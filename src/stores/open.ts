import type { Store } from '../engine/session/store.js';
import { ReparteeError } from '../errors.js';
import { memoryStore } from './memory.js';
import { redisStore, type RedisStoreOptions } from './redis/store.js';
import { sqliteStore } from './sqlite/store.js';

const SQLITE = 'sqlite:';

/** Opens the store that `--store` would: `memory`, `sqlite:<path>` or a Redis URL. */
export function openStore(spec: string, options?: RedisStoreOptions): Store {
  if (spec === 'memory') return memoryStore();
  const text = typeof spec === 'string' ? spec : '';
  if (text.startsWith(SQLITE) && text !== SQLITE) return sqliteStore(text.slice(SQLITE.length), options);
  if (/^rediss?(\+cluster|\+sentinel)?:\/\//.test(text)) return redisStore(text, options);
  // A mistyped URL may hold a password anywhere after its scheme.
  const shown = text.replace(/([:@?=]).+/s, '$1…');
  throw new ReparteeError(
    'ERR_ARGUMENT',
    `${JSON.stringify(shown)} is not a store. Use memory, sqlite:<path>, redis://<host>:<port>, ` +
      'redis+sentinel://… or redis+cluster://…, with rediss for TLS.',
  );
}
