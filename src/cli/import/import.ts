import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Format, importBot } from '../../authoring/import/import.js';
import { formatProblem, ReparteeError } from '../../errors.js';
import { print, printJson, printWarning } from '../output.js';

export interface ImportOptions {
  readonly domain?: string;
  readonly from?: Format;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function runImport(files: string[], { domain, from, out, force, json }: ImportOptions): Promise<void> {
  if (out && !force && existsSync(out)) {
    throw new ReparteeError('ERR_ARGUMENT', `${out} exists. Choose another name, or add --force to overwrite it.`);
  }
  const { yaml, notes } = importBot(domain ? [...files, domain] : files, from);
  if (out) {
    mkdirSync(path.dirname(out), { recursive: true });
    writeFileSync(out, yaml, { flag: force ? 'w' : 'wx' });
  }
  if (json) return printJson({ version: 1, yaml, notes });
  if (!out) await print(yaml.replace(/\n$/, ''));
  for (const note of notes) printWarning({ message: formatProblem(note) });
}
