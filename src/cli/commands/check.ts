import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { CheckOptions } from '../check/check.js';
import { fileArgument, moduleOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('check')
    .description('find shadowed responses, dead chains, unset variables and other mistakes')
    .addArgument(fileArgument())
    .addOption(moduleOption())
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print the findings as JSON')
    .addHelpText('after', '\nExits with 1 if there is an error, or with --strict a warning. Runs no action.')
    .action(async (file: string, options: CheckOptions, command: Command) => {
      if (!existsSync(file)) command.error(`error: there is no file or folder ${JSON.stringify(file)}.`);
      const { check } = await import('../check/check.js');
      await check(file, options);
    });
}
