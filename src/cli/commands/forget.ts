import type { Command } from 'commander';
import type { ForgetOptions } from '../forget.js';
import { collect, fileArgument, namespaceOption, storeOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('forget')
    .description('erase all that is stored for a user')
    .addArgument(fileArgument())
    .argument('<userId>', "the user's id, or a visitor's session")
    .addOption(storeOption())
    .addOption(namespaceOption())
    .option('--log <file>', "erase the user's turns from this message log too (repeatable)", collect)
    .action(async (file: string, userId: string, options: ForgetOptions) => {
      const { forget } = await import('../forget.js');
      await forget(file, userId, options);
    });
}
