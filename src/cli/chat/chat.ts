import type { Turn } from '../../engine/types.js';
import { ReparteeError } from '../../errors.js';
import { exitCodes } from '../exit.js';
import { readLines } from '../lines.js';
import { startLog } from '../log.js';
import { openBot } from '../open-bot.js';
import { type ClientOptions, type LogOptions, type ModuleOptions, clientOf } from '../options.js';
import { printError, printJson, reserveStdout } from '../output.js';
import { converse } from './interactive.js';
import { printReplies } from './replies.js';

export interface ChatOptions extends ModuleOptions, ClientOptions, LogOptions {
  readonly json?: boolean;
}

export async function chat(file: string, options: ChatOptions): Promise<void> {
  if (options.json) reserveStdout();
  const bot = await openBot(file, options);
  await startLog(bot, options);
  const interactive = process.stdin.isTTY && process.stdout.isTTY;

  async function answer(message: string): Promise<Turn | undefined> {
    try {
      const turn = await bot.listen(message, clientOf(options));
      if (options.json) await printJson(turn);
      else await printReplies(turn, interactive);
      return turn;
    } catch (error) {
      if (!(error instanceof ReparteeError)) throw error;
      process.exitCode = exitCodes.failure;
      if (options.json) await printJson({ error: { code: error.code, message: error.message } });
      else printError(error);
      return undefined;
    }
  }

  try {
    if (interactive) await converse(answer);
    else for await (const message of readLines(process.stdin)) await answer(message);
  } finally {
    await bot.close();
  }
}
