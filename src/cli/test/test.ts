import { existsSync } from 'node:fs';
import { findTestFiles } from '../../authoring/test/find.js';
import { toJunit } from '../../authoring/test/junit.js';
import {
  describeCoverage,
  describeFailures,
  describePass,
  describeTotals,
  totalsOf,
} from '../../authoring/test/report.js';
import { Run, type FileResult } from '../../authoring/test/run.js';
import { exitCodes } from '../exit.js';
import { loadModules } from '../modules.js';
import { writeNewFile } from '../new-file.js';
import type { ModuleOptions } from '../options.js';
import { print, printJson, printWarning, reserveStdout } from '../output.js';

export interface TestOptions extends ModuleOptions {
  readonly bot?: string;
  readonly grep?: string;
  readonly coverage?: boolean;
  readonly junit?: string;
  readonly json?: boolean;
}

type Misuse = (message: string) => never;

export async function runTests(paths: readonly string[], options: TestOptions, misuse: Misuse): Promise<void> {
  const { bot, module: modules = [], grep = '', coverage: listGaps = false, junit, json } = options;
  const found = filesToRun(paths, options, misuse);
  if (json) reserveStdout();
  const selects = (name: string): boolean => name.toLowerCase().includes(grep.toLowerCase());
  const run = new Run({ bot, modules, selects, loadModules, warn: printWarning });
  const files: FileResult[] = [];
  try {
    for (const file of found) {
      const result = await run.file(file);
      if (result.tests.length === 0 && !result.error) continue;
      files.push(result);
      const pass = describePass(result);
      if (pass && !json) await print(pass);
    }
  } finally {
    await run.close();
  }
  if (files.length === 0) misuse(`no test has ${JSON.stringify(grep)} in its name.`);
  const totals = totalsOf(files);
  if (totals.failed + totals.errors > 0) process.exitCode = exitCodes.failure;
  if (junit !== undefined) writeNewFile(junit, toJunit(files), true);
  // What a few chosen tests leave out says nothing about the whole.
  const coverage = grep === '' ? run.coverage : [];
  if (json) return printJson({ version: 1, ...totals, files, coverage });
  const covered = coverage.flatMap((one) => describeCoverage(one, listGaps));
  // Failures go last, as the end of the output is what stays on the screen.
  await print([...covered, ...files.flatMap(describeFailures), describeTotals(totals)].join('\n'));
}

function filesToRun(paths: readonly string[], { bot, junit = '' }: TestOptions, misuse: Misuse): string[] {
  const missing = [...paths, bot].find((path) => path !== undefined && !existsSync(path));
  if (missing !== undefined) misuse(`there is no file or folder ${missing}.`);
  // As in `repartee test --junit a.test.yaml`, with the report's name forgotten.
  if (/\.ya?ml$/i.test(junit)) misuse(`--junit would overwrite ${junit}. Give it a name such as junit.xml.`);
  const files = findTestFiles(paths);
  if (files.length === 0) misuse(`no *.test.yaml file in ${paths.join(', ')}.`);
  return files;
}
