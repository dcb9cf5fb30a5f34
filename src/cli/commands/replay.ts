import { Option, type Command } from 'commander';
import { fileArgument, moduleOption } from '../options.js';
import type { ReplayOptions } from '../replay/replay.js';

export function register(program: Command): void {
  program
    .command('replay')
    .description("feed a message log to today's bot, and show each answer that changed")
    .addArgument(fileArgument())
    .argument('<log>', 'written by chat or serve with --log or --id')
    .addOption(moduleOption())
    .option('--run-actions', 'call the real actions, in place of their recorded results')
    .option('--unanswered', 'list what falls to commandNotFound, most frequent first')
    .addOption(new Option('--to-test [file]', 'write the log as a conversation test').conflicts(['unanswered', 'json']))
    .option('--force', 'let --to-test overwrite its file')
    .option('--json', 'print the result as JSON')
    .addHelpText(
      'after',
      '\nExits with 1 if an answer changed. On a terminal, a line [break] in the log waits for Enter.',
    )
    .action(async (file: string, log: string, options: ReplayOptions) => {
      const { replay } = await import('../replay/replay.js');
      await replay(file, log, options);
    });
}
