import { readLines } from '../lines.js';
import { startLog } from '../log.js';
import { openBot } from '../open-bot.js';
import { type ClientOptions, type LogOptions, type ModuleOptions, type StoreFlags, clientOf } from '../options.js';
import { reserveStdout } from '../output.js';
import { converse } from './interactive.js';
import { Talk } from './talk.js';

export interface ChatOptions extends ModuleOptions, ClientOptions, LogOptions, StoreFlags {
  readonly json?: boolean;
}

export async function chat(file: string, options: ChatOptions): Promise<void> {
  if (options.json) reserveStdout();
  const bot = await openBot(file, options);
  await startLog(bot, options);
  const interactive = process.stdin.isTTY && process.stdout.isTTY;
  const talk = new Talk(bot, clientOf(options), { json: options.json === true, interactive });
  try {
    if (interactive) await converse(talk);
    else {
      await talk.open();
      for await (const message of readLines(process.stdin)) await talk.answer(message);
    }
    await talk.close();
  } finally {
    await bot.close();
  }
}
