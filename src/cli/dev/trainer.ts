// The process that `trainApart` starts. It loads the bot only for the models that this leaves in the cache.
import { loadBot } from '../../conversation/load.js';
import type { Progress } from '../../engine/host/classifier-host.js';
import { loadModules } from '../modules.js';

let percent: number | undefined;

function onProgress(progress: Progress): void {
  const now = Math.floor(100 * progress.fraction);
  if (now !== percent) process.send?.(progress);
  percent = now;
}

async function train([file = '', ...modules]: string[]): Promise<void> {
  const { plugins } = await loadModules(modules);
  const bot = await loadBot(file, { plugins, onProgress });
  await bot.close();
}

// A module may have left a timer or a socket open. An error is met again, and reported, by the load that follows.
const leave = (): never => process.exit();
process.once('disconnect', leave);
train(process.argv.slice(2)).then(leave, leave);
