import { join } from 'node:path';
import { assemble, readConversation, workFolder } from '../../conversation/load.js';
import type { Warning } from '../../engine/observe/events.js';
import { createServer, type ServerOptions } from '../../server/server.js';
import { openStore } from '../../stores/index.js';
import { startLog } from '../log.js';
import { loadModules } from '../modules.js';
import type { LogOptions, ModuleOptions, StoreFlags } from '../options.js';
import { printWarning, reserveStdout } from '../output.js';
import { progressBar } from '../progress.js';
import { defaultStore, makeWorkFolder, namespaceOf } from '../store.js';
import { announce } from './announce.js';
import { runUntilStopped } from './run.js';

export interface ServeOptions extends ModuleOptions, LogOptions, StoreFlags, Omit<ServerOptions, 'allowHosts'> {
  readonly host: string;
  readonly port: number;
  readonly proxies?: number;
  readonly allowHost?: readonly string[];
}

export async function serve(file: string, options: ServeOptions): Promise<void> {
  reserveStdout();
  // Not `openBot`: the store needs the bot's name before the bot is made.
  const conversation = readConversation(file);
  if (options.store === undefined) makeWorkFolder(file);
  const bot = assemble(conversation, {
    ...(await loadModules(options.module ?? [])),
    store: openStore(options.store ?? defaultStore(file), { namespace: namespaceOf(conversation, options) }),
    cache: join(workFolder(file), 'cache'),
    onWarning: printWarning,
    onProgress: progressBar(),
  });
  try {
    await startLog(bot, options);
    const settings = {
      ...options,
      allowHosts: options.allowHost ?? [],
      trustProxy: options.proxies ?? options.trustProxy,
    };
    const app = createServer(await bot.ready(), settings);
    // From here on standard error is a log, with one JSON value a line.
    bot.off('warning', printWarning).on('warning', ({ code, message }: Warning) => app.log.warn({ code }, message));
    await runUntilStopped(app, options, (url) => announce(app, url, settings, bot.runtime.model.handsOff));
  } finally {
    await bot.close();
  }
}
