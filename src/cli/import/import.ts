import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { importBot } from '../../authoring/import/import.js';
import { loadFaults } from '../../authoring/import/load-faults.js';
import type { Format } from '../../authoring/import/sources.js';
import { refuseToOverwrite, writeNewFile } from '../new-file.js';
import { print, printJson } from '../output.js';
import { reportOf } from './report.js';

export interface ImportOptions {
  readonly domain?: string;
  readonly from?: Format;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function runImport(files: string[], { domain, from, out, force, json }: ImportOptions): Promise<void> {
  const bot = botFileOf(out);
  const { dir, base, name } = path.parse(bot);
  const names = { bot: base, module: `${name}.actions.mjs`, tests: `${name}.test.yaml` };
  const imported = importBot(domain ? [...files, domain] : files, { from, names, listPrefix: out && name });
  const { yaml, module, tests, lists, counts } = imported;

  const [modulePath, testsPath] = [path.join(dir, names.module), path.join(dir, names.tests)];
  const texts = new Map([[bot, yaml]]);
  if (module) texts.set(modulePath, module);
  if (tests) texts.set(testsPath, tests);
  for (const [file, text] of lists) texts.set(path.join(dir, file), text);
  const written = out ? [...texts] : [];
  if (!force) for (const [file] of written) refuseToOverwrite(file);
  for (const [file, text] of written) writeNewFile(file, text, force);
  const notes = [...loadFaults(yaml, bot), ...imported.notes];

  if (json) return printJson({ version: 1, yaml, notes, module, tests, counts, files: written.map(([file]) => file) });
  if (!out) await print(yaml.replace(/\n$/, ''));
  const withCode = `${quoted(bot)}${module ? ` --module ${quoted(modulePath)}` : ''}`;
  const commands = [`chat ${withCode}`, `check ${withCode}`, ...(tests ? [`test ${quoted(testsPath)}`] : [])];
  const beside = [module && 'stubs for its actions', tests && 'its tests'].filter(Boolean).join(' and ');
  const report = reportOf({
    counts,
    notes,
    files: out
      ? `Wrote ${[...texts.keys()].join(', ')}.`
      : `The bot went to stdout. --out bot.yaml saves it${beside && `, and adds ${beside}`}.`,
    commands: out ? commands.map((command) => `repartee ${command}`) : [],
  });
  process.stderr.write(`${report.join('\n')}\n`);
}

function botFileOf(out: string | undefined): string {
  if (!out) return 'bot.yaml';
  const isFolder = /[\\/]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
  return isFolder ? path.join(out, 'bot.yaml') : out;
}

const quoted = (file: string): string => (/^[\w./:\\-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`);
