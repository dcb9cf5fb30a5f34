import { chmodSync, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ReparteeError, reasonOf } from '../errors.js';

export function refuseToOverwrite(file: string): void {
  if (!existsSync(file)) return;
  throw new ReparteeError('ERR_ARGUMENT', `${file} exists. Choose another name, or add --force to overwrite it.`);
}

/** Writes a file that the user named. One that exists is kept, unless `force` says otherwise. */
export function writeNewFile(file: string, text: string, force = false, mode?: number): void {
  if (!force) refuseToOverwrite(file);
  try {
    mkdirSync(dirname(file), { recursive: true });
    if (mode !== undefined && statSync(file, { throwIfNoEntry: false })?.isFile()) chmodSync(file, mode);
    writeFileSync(file, text, { flag: force ? 'w' : 'wx', mode });
  } catch (cause) {
    throw new ReparteeError('ERR_ARGUMENT', `${file} cannot be written (${reasonOf(cause)}). Choose another place.`, {
      cause,
    });
  }
}
