import type { Store } from '../engine/session/store.js';
import { ReparteeError } from '../errors.js';
import { memoryStore } from './memory.js';
import type { StoreOptions } from './options.js';
import { redisStore } from './redis/store.js';
import { sqliteStore } from './sqlite/store.js';

const SQLITE = 'sqlite:';

/** Opens the store that `--store` would: `memory`, `sqlite:<path>`, `redis://…` or `rediss://…`. */
export function openStore(spec: string, options?: StoreOptions): Store {
  if (spec === 'memory') return memoryStore();
  const text = typeof spec === 'string' ? spec : '';
  if (text.startsWith(SQLITE) && text !== SQLITE) return sqliteStore(text.slice(SQLITE.length), options);
  if (/^rediss?:\/\//.test(text)) return redisStore(text, options);
  // A mistyped URL may hold a password anywhere after its scheme.
  const shown = text.replace(/([:@?=]).+/s, '$1…');
  throw new ReparteeError(
    'ERR_ARGUMENT',
    `${JSON.stringify(shown)} is not a store. Use memory, sqlite:<path>, redis://<host>:<port> or rediss://<host>:<port>.`,
  );
}
