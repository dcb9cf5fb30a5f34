import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ReparteeError, reasonOf } from '../errors.js';

/** Writes a file that the user named. One that exists is kept, unless `force` says otherwise. */
export function writeNewFile(file: string, text: string, force = false): void {
  if (!force && existsSync(file)) {
    throw new ReparteeError('ERR_ARGUMENT', `${file} exists. Choose another name, or add --force to overwrite it.`);
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: force ? 'w' : 'wx' });
  } catch (cause) {
    throw new ReparteeError('ERR_ARGUMENT', `${file} cannot be written (${reasonOf(cause)}). Choose another place.`, {
      cause,
    });
  }
}
