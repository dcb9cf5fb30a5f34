import { InvalidArgumentError, Option, type Command } from 'commander';
import type { EvalOptions } from '../eval/eval.js';
import { fileArgument, moduleOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('eval')
    .description('measure how well a bot, or a file of examples, is understood')
    .addArgument(fileArgument().argOptional())
    .option('--train <file>', "labelled examples to learn from, added to the bot's own")
    .option('--test <file>', 'labelled messages to test on (default: cross-validate)')
    .option('--classifier <name>', "a classifier to use in place of the bot's (repeatable)", collect)
    .option('--model <model>', 'also measure the semantic classifier, with this folder or hub name')
    .addOption(new Option('--folds <n>', 'cross-validation folds (default: 5)').argParser(parseFolds).conflicts('test'))
    .option('--min-accuracy <share>', 'exit with 1 below this accuracy, such as 0.9 or 90%', parseShare)
    .addOption(moduleOption())
    .option('--json', 'print the report as JSON')
    .option('--html <file>', 'also write the report as a page', parsePage)
    .action(async (file: string | undefined, options: EvalOptions, command: Command) => {
      if (file === undefined && options.train === undefined) {
        command.error('error: nothing to evaluate. Give a conversation file, or examples with --train.');
      }
      const { runEval } = await import('../eval/eval.js');
      await runEval(file, options, (message) => command.error(message));
    });
}

function collect(name: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, name])];
}

function parseFolds(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 2) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 2 or more.');
}

function parseShare(text: string): number {
  const [, figure, percent] = /^(\d*\.?\d+)(%?)$/.exec(text) ?? [];
  const share = Number(percent ? `${figure}e-2` : figure);
  if (share <= 1) return share;
  throw new InvalidArgumentError('Give a number from 0 to 1, or a percentage such as 90%.');
}

// `--html bot.yaml` is an easy slip, and would overwrite the bot.
function parsePage(file: string): string {
  if (/\.html?$/i.test(file)) return file;
  throw new InvalidArgumentError('Give a file name that ends in .html.');
}
