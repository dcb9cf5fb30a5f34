import { existsSync } from 'node:fs';
import { readConversation } from '../../conversation/load.js';
import { createApp } from '../../server/app.js';
import { LiveBot } from '../../server/playground/live-bot.js';
import { Playground } from '../../server/playground/playground.js';
import { registerPlayground } from '../../server/playground/routes.js';
import { readModules, suppliedBy } from '../modules.js';
import { clientOf, type ClientOptions, type ModuleOptions } from '../options.js';
import { print, printError, printWarning } from '../output.js';
import { progressBar } from '../progress.js';
import { runUntilStopped } from '../serve/run.js';
import { trainApart } from './train-apart.js';
import { checkLog, unansweredIn } from './unanswered.js';

export interface DevOptions extends ModuleOptions, ClientOptions {
  readonly port: number;
  readonly log?: string;
}

export async function dev(file: string, options: DevOptions): Promise<void> {
  // A mistyped path is not an edit to wait for, so it fails as it does in other commands.
  if (!existsSync(file)) readConversation(file);
  const { log } = options;
  if (log !== undefined) await checkLog(log);
  const modules = await readModules(options.module ?? []);
  const botOptions = { ...suppliedBy(modules), onProgress: progressBar() };
  // Training needs no actions, so a module that has only those is not run a second time.
  const withPlugins = modules.filter(({ plugins }) => plugins.length > 0).map(({ specifier }) => specifier);
  const live = new LiveBot(file, botOptions, trainApart(file, withPlugins, botOptions.onProgress));
  live.on('warning', printWarning).on('failed', printError);
  const app = createApp();
  const playground = new Playground(live, clientOf(options));
  registerPlayground(app, playground);
  try {
    await live.refresh();
    if (log !== undefined) {
      const offer = async (): Promise<void> => playground.offer(await unansweredIn(log, file, botOptions));
      if (live.edition) await offer();
      else live.once('loaded', () => void offer().catch(printError));
    }
    live.on('loaded', () => void print(`Reloaded ${file}`));
    await print(`Watching ${file}${modules.length > 0 ? '. After changing a --module file, restart.' : ''}`);
    await runUntilStopped(app, { host: '127.0.0.1', port: options.port });
  } finally {
    await live.close();
  }
}
