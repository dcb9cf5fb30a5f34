import { ReparteeError, type ErrorCode } from './errors.js';

/**
 * Loads a package that cannot work inside a bundle, because it finds files of its own at run time.
 * A bundler follows only a literal `require('name')`, so it leaves this one alone.
 */
export function requireExternal(name: 'libsql' | 'jiti', code: ErrorCode, neededBy: string): unknown {
  try {
    return require(name);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    const fix = `Run, on the machine that runs the bot: npm install ${name}`;
    throw new ReparteeError(code, `${neededBy} needs ${name}, which a bundle does not hold. ${fix}`, { cause });
  }
}
