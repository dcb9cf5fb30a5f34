import { loadBot, readConversation } from '../conversation/load.js';
import type { Bot } from '../engine/bot.js';
import type { Store } from '../engine/session/store.js';
import { loadModules } from './modules.js';
import type { ModuleOptions, StoreFlags } from './options.js';
import { printWarning } from './output.js';
import { progressBar } from './progress.js';
import { namespaceOf } from './store.js';

async function storeOf(file: string, flags: StoreFlags): Promise<Store | undefined> {
  if (flags.store === undefined) return undefined;
  const { openStore } = await import('../stores/index.js');
  return openStore(flags.store, { namespace: namespaceOf(readConversation(file), flags) });
}

/** The bot that `<file>`, `--module` and `--store` describe. Its warnings go to stderr. */
export async function openBot(file: string, options: ModuleOptions & StoreFlags): Promise<Bot> {
  return loadBot(file, {
    ...(await loadModules(options.module ?? [])),
    store: await storeOf(file, options),
    onWarning: printWarning,
    onProgress: progressBar(),
  });
}
