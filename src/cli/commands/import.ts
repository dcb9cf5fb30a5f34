import { type Command, Option } from 'commander';
import type { ImportOptions } from '../import/import.js';

export function register(program: Command): void {
  program
    .command('import')
    .description('make a bot from Rasa files, an NLP.js corpus, or a CSV or workbook of questions and answers')
    .argument('<files...>', 'files, or the folder of a Rasa or NLP.js project')
    .option('--domain <file>', "Rasa's domain file, for its responses")
    .addOption(new Option('--from <format>', 'the format, if it is misjudged').choices(['rasa', 'nlpjs', 'csv']))
    .option('-o, --out <path>', 'write the bot to this file or folder, with its stubs and tests beside it')
    .option('--force', 'overwrite those files')
    .option('--json', 'print all that is made, and every note, as one line of JSON')
    .action(async (files: string[], options: ImportOptions) => {
      const { runImport } = await import('../import/import.js');
      await runImport(files, options);
    });
}
