export type { Agenda, Lease, Store } from '../engine/session/store.js';
export { memoryStore } from './memory.js';
export { openStore } from './open.js';
export type { StoreOptions } from './options.js';
export { redisStore, type RedisStoreOptions } from './redis/store.js';
export type { SharedStore } from './shared.js';
export { sqliteStore } from './sqlite/store.js';
