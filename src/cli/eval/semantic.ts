import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { evaluate, type Method } from '../../authoring/eval/evaluate.js';
import type { Report } from '../../authoring/eval/report.js';
import { openSubject, type Subject } from '../../authoring/eval/subject.js';
import { ReparteeError } from '../../errors.js';
import { progressBar } from '../progress.js';

const USUAL_MODEL = 'Xenova/all-MiniLM-L6-v2';

/** The first model in a folder `models` beside the bot. */
function modelBeside(file = '.'): string | undefined {
  const folder = resolve(statSync(file).isDirectory() ? file : dirname(file), 'models');
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
  return names.map((name) => join(folder, name)).find((model) => existsSync(join(model, 'tokenizer.json')));
}

async function measure(subject: Subject, method: Method, model: string): Promise<Report['semantic']> {
  const bot = openSubject({ ...subject, semanticModel: model }, progressBar());
  // One that was passed over would be measured as a classifier that knows nothing.
  let trouble: string | undefined;
  bot.on('warning', ({ message }) => void (message.startsWith('Classifier "semantic"') && (trouble ??= message)));
  try {
    const { accuracy, wrong, rejected, offTopicRecall } = await evaluate(bot, method);
    if (trouble) throw new ReparteeError('ERR_PLUGIN', trouble);
    return { model, accuracy, wrong, rejected, offTopicRecall };
  } finally {
    await bot.close();
  }
}

/** Measures the bot again with `semantic`. Unless a model is named, it fetches nothing and may come back empty. */
export async function trySemantic(subject: Subject, method: Method, named?: string): Promise<Report['semantic']> {
  if (named !== undefined) return measure(subject, method, existsSync(named) ? resolve(named) : named);
  const offline = process.env.HF_HUB_OFFLINE;
  process.env.HF_HUB_OFFLINE = '1';
  try {
    return await measure(subject, method, modelBeside(subject.file) ?? USUAL_MODEL);
  } catch (error) {
    if (error instanceof ReparteeError) return null;
    throw error;
  } finally {
    if (offline === undefined) delete process.env.HF_HUB_OFFLINE;
    else process.env.HF_HUB_OFFLINE = offline;
  }
}
