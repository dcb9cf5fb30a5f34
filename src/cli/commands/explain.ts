import type { Command } from 'commander';
import type { ExplainOptions } from '../explain.js';
import { clientOption, collect, fileArgument, moduleOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('explain')
    .description('say how a message would be answered, and why; no action is run')
    .addArgument(fileArgument())
    .argument('<message...>', 'the message')
    .option('--after <message>', 'an earlier message, to reach a chain (repeatable)', collect)
    .addOption(moduleOption())
    .addOption(clientOption())
    .option('--json', 'print the explanation as JSON')
    .action(async (file: string, words: string[], options: ExplainOptions) => {
      const { explain } = await import('../explain.js');
      await explain(file, words.join(' '), options);
    });
}
