import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, trainTopicModel } from '../authoring/train/usermodel.js';
import { readExamples } from '../conversation/files/examples.js';
import { ReparteeError, conversationError, type Problem } from '../errors.js';
import { withoutAccents } from '../text/normalize.js';
import { splitWords } from '../text/tokens.js';
import { writeNewFile } from './new-file.js';
import { print, printDoubts, printJson, printWarning } from './output.js';

export interface TrainOptions {
  readonly out: string;
  readonly locale: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function train(file: string, { out, locale, force, json }: TrainOptions): Promise<void> {
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const examples = readExamples(file, problems, warnings);
  printDoubts(warnings);
  if (problems.length > 0) throw conversationError(problems);
  const model = trainTopicModel(examples);
  const [classes, stems] = [model.names.length, Object.keys(model.matrix).length];
  if (classes < 2 || stems === 0) {
    throw conversationError([{ file, message: 'a model needs words and at least two intents. Add examples.' }]);
  }
  warnOfLookalikes(file, model.names);
  const folder = join(out, locale);
  const files = filesOf(model);
  // Before any is written, so that a refusal leaves no mismatched pair.
  for (const name of files.keys()) assertFree(join(folder, name), force);
  for (const [name, text] of files) writeNewFile(join(folder, `${name}.json`), text, force);
  if (json) return printJson({ version: 1, folder, examples: examples.length, classes, stems });
  await print(`Wrote ${folder}: ${classes} classes and ${stems} stems from ${examples.length} examples.`);
}

function warnOfLookalikes(file: string, labels: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const label of labels) {
    const key = withoutAccents(splitWords(label).join(' '));
    const twin = seen.get(key);
    seen.set(key, label);
    if (twin === undefined) continue;
    const both = `${JSON.stringify(twin)} and ${JSON.stringify(label)}`;
    printWarning({ message: `${file}: ${both} became two classes. If they are one, spell them alike.` });
  }
}

function assertFree(path: string, force = false): void {
  if (existsSync(`${path}.js`)) {
    throw new ReparteeError('ERR_ARGUMENT', `${path}.js would be read in place of the new model. Move it away.`);
  }
  if (!force && existsSync(`${path}.json`)) {
    throw new ReparteeError('ERR_ARGUMENT', `${path}.json exists. Choose another folder, or add --force.`);
  }
}
