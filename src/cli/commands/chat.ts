import type { Command } from 'commander';
import type { ChatOptions } from '../chat/chat.js';
import {
  clientOption,
  fileArgument,
  idOption,
  logOption,
  moduleOption,
  namespaceOption,
  userOption,
} from '../options.js';

export function register(program: Command): void {
  program
    .command('chat')
    .description('talk to a bot, or pipe it one message a line')
    .addArgument(fileArgument())
    .addOption(moduleOption())
    .option('--json', 'print each turn as one line of JSON')
    .option('--store <store>', 'sqlite:<path> or redis://… (default: memory)')
    .addOption(namespaceOption())
    .addOption(logOption())
    .addOption(idOption())
    .addOption(userOption())
    .addOption(clientOption())
    .action(async (file: string, options: ChatOptions) => {
      const { chat } = await import('../chat/chat.js');
      await chat(file, options);
    });
}
