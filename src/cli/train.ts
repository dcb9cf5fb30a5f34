import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, trainTopicModel } from '../authoring/train/usermodel.js';
import { readExamples } from '../conversation/files/examples.js';
import { ReparteeError, conversationError, type Problem } from '../errors.js';
import { writeNewFile } from './new-file.js';
import { print, printJson } from './output.js';

export interface TrainOptions {
  readonly out: string;
  readonly locale: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function train(file: string, { out, locale, force, json }: TrainOptions): Promise<void> {
  const problems: Problem[] = [];
  const examples = readExamples(file, problems);
  if (problems.length > 0) throw conversationError(problems);
  const model = trainTopicModel(examples);
  const [classes, stems] = [model.names.length, Object.keys(model.matrix).length];
  if (classes < 2 || stems === 0) {
    throw conversationError([{ file, message: 'a model needs words and at least two intents. Add examples.' }]);
  }
  const folder = join(out, locale);
  const files = filesOf(model);
  // Before any is written, so that a refusal leaves no mismatched pair.
  for (const name of files.keys()) assertFree(join(folder, name), force);
  for (const [name, text] of files) writeNewFile(join(folder, `${name}.json`), text, force);
  if (json) return printJson({ version: 1, folder, examples: examples.length, classes, stems });
  await print(`Wrote ${folder}: ${classes} classes and ${stems} stems from ${examples.length} examples.`);
}

function assertFree(path: string, force = false): void {
  if (existsSync(`${path}.js`)) {
    throw new ReparteeError('ERR_ARGUMENT', `${path}.js would be read in place of the new model. Move it away.`);
  }
  if (!force && existsSync(`${path}.json`)) {
    throw new ReparteeError('ERR_ARGUMENT', `${path}.json exists. Choose another folder, or add --force.`);
  }
}
