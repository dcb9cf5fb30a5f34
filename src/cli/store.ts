import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Conversation } from '../conversation/compile.js';
import { workFolder } from '../conversation/load.js';
import type { StoreFlags } from './options.js';
import { printWarning } from './output.js';

/** Named after the file, because bots in one folder may have the same `name`. */
export function defaultStore(file: string): string {
  const name = statSync(file).isDirectory() ? 'sessions' : `${basename(file)}.sessions`;
  return `sqlite:${join(workFolder(file), `${name}.db`)}`;
}

/** Makes the folder of the default store, and keeps it out of git. */
export function makeWorkFolder(file: string): void {
  const ignore = join(workFolder(file), '.gitignore');
  mkdirSync(workFolder(file), { recursive: true });
  if (!existsSync(ignore)) writeFileSync(ignore, '*\n');
}

/** Warns when a store that other bots may share gets a namespace that nobody chose. */
export function namespaceOf({ model: { name }, named }: Conversation, { store, namespace }: StoreFlags): string {
  if (namespace === undefined && !named && store !== undefined && store !== 'memory') {
    const quoted = JSON.stringify(name);
    printWarning({
      message:
        `This bot has no name, so its sessions are stored under ${quoted}, after its file or folder. Another bot ` +
        `called that would share them, and renaming loses them. Give each bot its own \`name\` or --namespace; ` +
        `${quoted} keeps the sessions stored so far.`,
    });
  }
  return namespace ?? name;
}
