import { existsSync } from 'node:fs';
import { eraseFromLog } from '../authoring/log/erase.js';
import { readConversation } from '../conversation/load.js';
import { defaultLimits } from '../engine/limits.js';
import { SessionKeeper } from '../engine/session/load-and-save.js';
import { drive } from '../engine/steps.js';
import { ReparteeError } from '../errors.js';
import { keysOfUser } from '../server/http/visitors.js';
import { openStore } from '../stores/index.js';
import type { StoreFlags } from './options.js';
import { print } from './output.js';
import { defaultStore, namespaceOf } from './store.js';

export interface ForgetOptions extends StoreFlags {
  readonly log?: readonly string[];
}

export async function forget(file: string, userId: string, options: ForgetOptions): Promise<void> {
  if (options.store === 'memory')
    throw new ReparteeError('ERR_ARGUMENT', 'A memory store is inside its server. Send that DELETE /users/<id>.');
  const namespace = namespaceOf(readConversation(file), options);
  const spec = options.store ?? defaultStore(file);
  const keys = keysOfUser(userId);
  const whose = `${JSON.stringify(userId)} in the namespace ${JSON.stringify(namespace)}`;
  // Opening a mistyped path would make an empty store, and find nothing in it.
  const path = /^sqlite:(.+)/s.exec(spec)?.[1];
  if (path !== undefined && !existsSync(path)) {
    const missing = `There is no store at ${path}. Give the --store that the server has.`;
    if (options.store !== undefined) throw new ReparteeError('ERR_STORE', missing);
    await print(`Nothing is stored for ${whose}. ${missing}`);
  } else if (await erase(spec, namespace, keys)) await print(`Erased ${whose}.`);
  else await print(`Nothing is stored for ${whose}. Are --store and --namespace those of the server?`);
  for (const log of options.log ?? []) {
    const count = await eraseFromLog(log, keys);
    await print(`Erased ${count} ${count === 1 ? 'turn' : 'turns'} from ${log}.`);
  }
  await print(`Not reached: backups, and ${options.log ? 'other ' : ''}message logs. Name each log with --log.`);
}

async function erase(spec: string, namespace: string, keys: readonly string[]): Promise<boolean> {
  const sessions = new SessionKeeper(openStore(spec, { namespace }), defaultLimits, 0, false);
  let found = false;
  try {
    for (const key of keys) if (await drive(sessions.forget(key))) found = true;
  } finally {
    await sessions.close();
  }
  return found;
}
