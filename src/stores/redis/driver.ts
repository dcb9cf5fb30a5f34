import type * as IoRedis from 'ioredis';
import { ReparteeError } from '../../errors.js';

export function loadDriver(): typeof IoRedis {
  // Inside `try`, a bundler includes the package if it is installed, and does not fail if it is not.
  try {
    return require('ioredis') as typeof IoRedis;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    throw new ReparteeError('ERR_STORE', 'The Redis store needs ioredis. Run: npm install ioredis', { cause });
  }
}
