import { type Format, importBot } from '../../authoring/import/import.js';
import { formatProblem } from '../../errors.js';
import { writeNewFile } from '../new-file.js';
import { print, printJson, printWarning } from '../output.js';

export interface ImportOptions {
  readonly domain?: string;
  readonly from?: Format;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function runImport(files: string[], { domain, from, out, force, json }: ImportOptions): Promise<void> {
  const { yaml, notes } = importBot(domain ? [...files, domain] : files, {
    from,
    names: { bot: 'bot.yaml', module: 'actions.mjs', tests: 'bot.test.yaml' },
  });
  if (out) writeNewFile(out, yaml, force);
  if (json) return printJson({ version: 1, yaml, notes });
  if (!out) await print(yaml.replace(/\n$/, ''));
  for (const note of notes) printWarning({ message: formatProblem(note) });
}
