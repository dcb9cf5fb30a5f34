import type { Command } from 'commander';
import { print, printJson } from '../output.js';

export function register(program: Command): void {
  program
    .command('init')
    .description('make a small bot with its test; nothing is overwritten')
    .argument('[folder]', 'where to put it', '.')
    .option('--json', 'print the files made as JSON')
    .action(async (folder: string, { json }: { json?: boolean }) => {
      const { init, nextSteps } = await import('../../authoring/init.js');
      const files = init(folder);
      await (json ? printJson({ version: 1, files }) : print(nextSteps(files)));
    });
}
