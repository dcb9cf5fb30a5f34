import { InvalidArgumentError, type Command } from 'commander';
import type { DevOptions } from '../dev/dev.js';
import { clientOption, fileArgument, moduleOption } from '../options.js';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

export function register(program: Command): void {
  program
    .command('dev')
    .description('try a bot in the browser, see why it answers, and edit it live')
    .addArgument(fileArgument())
    .addOption(moduleOption())
    .option('--port <number>', 'the port; 0 takes a free one', parsePort, 3000)
    .addOption(clientOption())
    .action(async (file: string, options: DevOptions) => {
      const { dev } = await import('../dev/dev.js');
      await dev(file, options);
    });
}
