import path from 'node:path';
import { afterAll } from 'vitest';
import { tempFolder } from '../support/files.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';

export const newFile = () => path.join(tempFolder(), 'sessions.db');

const redis = hasRedis ? await startRedis() : undefined;
afterAll(() => redis?.stop());

/** `[kind, spec]` for each store that processes can share. */
export const shared = [['SQLite', `sqlite:${newFile()}`], ...(redis ? [['Redis', redis.url]] : [])];
