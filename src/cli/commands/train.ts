import { InvalidArgumentError, Option, type Command } from 'commander';
import type { TrainOptions } from '../train.js';

function localeName(value: string): string {
  if (/^\w[\w.@-]*$/.test(value)) return value;
  throw new InvalidArgumentError('Give a name such as en, en_US or default.');
}

export function register(program: Command): void {
  program
    .command('train')
    .description('make a topic model from labelled text')
    .argument('<examples>', 'a file of texts and their intents')
    .addOption(new Option('-f, --format <format>', 'the kind of model').choices(['usermodel']).makeOptionMandatory())
    .requiredOption('-o, --out <folder>', 'the locales folder to write in')
    .option('--locale <locale>', 'the folder to make there', localeName, 'en')
    .option('--force', "overwrite that locale's model")
    .option('--json', 'print the summary as JSON')
    .action(async (file: string, options: TrainOptions) => {
      const { train } = await import('../train.js');
      await train(file, options);
    });
}
