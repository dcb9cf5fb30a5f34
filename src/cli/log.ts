import type { Bot } from '../engine/bot.js';
import type { LogOptions } from './options.js';

/** Starts the message log that `--log` or `--id` asks for. */
export async function startLog(bot: Bot, { id, log = id && `${id}-messages.log` }: LogOptions): Promise<void> {
  if (log === undefined) return;
  const { record } = await import('../authoring/log/record.js');
  record(bot, log);
}
