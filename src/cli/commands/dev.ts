import type { Command } from 'commander';
import type { DevOptions } from '../dev/dev.js';
import { clientOption, fileArgument, moduleOption, portOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('dev')
    .description('try a bot in the browser, see why it answers, and edit it live')
    .addArgument(fileArgument())
    .addOption(moduleOption())
    .addOption(portOption())
    .addOption(clientOption())
    .option('--log <file>', 'offer the unanswered messages of this log for teaching')
    .action(async (file: string, options: DevOptions) => {
      const { dev } = await import('../dev/dev.js');
      await dev(file, options);
    });
}
