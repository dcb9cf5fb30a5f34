import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { evaluate } from '../../authoring/eval/evaluate.js';
import { toHtml } from '../../authoring/eval/html/page.js';
import type { Report } from '../../authoring/eval/report.js';
import { CLASSIFIER_FLAG, LEARNERS, MODEL_FLAG, openSubject, readSamples } from '../../authoring/eval/subject.js';
import { toText } from '../../authoring/eval/text.js';
import { percent } from '../../authoring/eval/wording.js';
import { ReparteeError, type Problem } from '../../errors.js';
import { exitCodes } from '../exit.js';
import { loadModules } from '../modules.js';
import type { ModuleOptions } from '../options.js';
import { print, printJson, reserveStdout, printDoubts } from '../output.js';
import { progressBar } from '../progress.js';
import { trySemantic } from './semantic.js';

export interface EvalOptions extends ModuleOptions {
  readonly train?: string;
  readonly test?: string;
  readonly classifier?: readonly string[];
  readonly model?: string;
  readonly folds?: number;
  readonly minAccuracy?: number;
  readonly json?: boolean;
  readonly html?: string;
}

export async function runEval(
  file: string | undefined,
  options: EvalOptions,
  misuse: (message: string) => never,
): Promise<void> {
  const { html, minAccuracy } = options;
  reserveStdout();
  const report = await measure(file, options).catch((error: unknown) => {
    const problem = error instanceof ReparteeError ? error.problems[0] : undefined;
    const flag = [CLASSIFIER_FLAG, MODEL_FLAG].find((name) => problem?.file.startsWith(name));
    if (flag) misuse(`error: ${flag}: ${problem?.message}`);
    throw error;
  });
  // Before printing, as a reader that closes the pipe ends the process.
  if (html !== undefined) {
    await mkdir(dirname(html), { recursive: true });
    await writeFile(html, toHtml(report));
  }
  const fails = minAccuracy !== undefined && (report.accuracy ?? -1) < minAccuracy;
  if (fails) process.exitCode = exitCodes.failure;
  await (options.json ? printJson(report) : print(toText(report)));
  if (fails)
    process.stderr.write(
      `error: accuracy is ${percent(report.accuracy)}, and the minimum is ${percent(minAccuracy)}.\n`,
    );
}

async function measure(file: string | undefined, options: EvalOptions): Promise<Report> {
  const warnings: Problem[] = [];
  const test = options.test === undefined ? undefined : readSamples(options.test, warnings);
  printDoubts(warnings);
  const { plugins } = await loadModules(options.module ?? []);
  const subject = { file, train: options.train, classifiers: options.classifier, plugins };
  const method = { test, folds: options.folds };
  const bot = openSubject(subject, progressBar());
  const report = await evaluate(bot, method).finally(() => bot.close());
  const names = report.classifiers.map(({ name }) => name);
  const couldSwap = names.some((name) => LEARNERS.includes(name)) && !names.includes('semantic');
  const mayHelp = couldSwap && report.needExamples.length > 0;
  if (!mayHelp && options.model === undefined) return report;
  return { ...report, semantic: await trySemantic(subject, method, options.model) };
}
