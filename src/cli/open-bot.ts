import { loadBot } from '../conversation/load.js';
import type { Bot } from '../engine/bot.js';
import { loadModules } from './modules.js';
import type { ModuleOptions } from './options.js';
import { printWarning } from './output.js';
import { progressBar } from './progress.js';

/** The bot that `<file>` and `--module` describe. Its warnings go to stderr. */
export async function openBot(file: string, options: ModuleOptions): Promise<Bot> {
  return loadBot(file, {
    ...(await loadModules(options.module ?? [])),
    onWarning: printWarning,
    onProgress: progressBar(),
  });
}
