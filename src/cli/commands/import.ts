import { type Command, Option } from 'commander';
import type { ImportOptions } from '../import/import.js';

export function register(program: Command): void {
  program
    .command('import')
    .description('make a bot from Rasa files, an NLP.js corpus, or a CSV of questions and answers')
    .argument('<files...>', 'files, or the folder of a Rasa project')
    .option('--domain <file>', "Rasa's domain file, for its responses")
    .addOption(new Option('--from <format>', 'the format, if it is misjudged').choices(['rasa', 'nlpjs', 'csv']))
    .option('-o, --out <file>', 'write the bot here instead of to stdout')
    .option('--force', 'overwrite that file')
    .option('--json', 'print the bot and what was left out as one line of JSON')
    .action(async (files: string[], options: ImportOptions) => {
      const { runImport } = await import('../import/import.js');
      await runImport(files, options);
    });
}
