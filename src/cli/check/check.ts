import { readFileSync, statSync } from 'node:fs';
import { checkBot } from '../../authoring/check/check.js';
import type { Code } from '../../authoring/check/code.js';
import { formatPlace } from '../../errors.js';
import { exitCodes } from '../exit.js';
import { loadModules } from '../modules.js';
import type { ModuleOptions } from '../options.js';
import { print, printJson, reserveStdout } from '../output.js';

export interface CheckOptions extends ModuleOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export async function check(file: string, options: CheckOptions): Promise<void> {
  reserveStdout();
  const { findings, notes } = await checkBot(file, options.module && (await codeOf(options.module)));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  const ok = errors === 0 && !(options.strict && warnings > 0);
  if (!ok) process.exitCode = exitCodes.failure;
  if (options.json) return printJson({ version: 1, ok, errors, warnings, findings, notes });
  for (const finding of findings) {
    await print(`${formatPlace(finding)} ${finding.severity}: ${finding.message} [${finding.rule}]`);
  }
  for (const note of notes) await print(`note: ${note}`);
  await print(findings.length > 0 ? `${counted(errors, 'error')}, ${counted(warnings, 'warning')}` : 'No problems.');
}

async function codeOf(specifiers: readonly string[]): Promise<Code> {
  const { actions, plugins, initState } = await loadModules(specifiers);
  // A file also holds the functions that its actions call.
  const files = specifiers.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  const texts = [...files.map((path) => readFileSync(path, 'utf8')), ...Object.values(actions), initState ?? ''];
  return { actions: new Map(Object.entries(actions)), plugins, source: texts.map(String).join('\n') };
}
