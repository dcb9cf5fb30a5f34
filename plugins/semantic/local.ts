import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { SetupError } from 'repartee/plugin';
import type { ModelFolder } from './folder.js';
import type { Runtime } from './runtime.js';
import { inGroupsOf, reasonOf, type Source } from './source.js';
import { runInThread } from './thread.js';

/** Few, so that a message does not wait long behind examples. */
const BATCH_TOKENS = 256;

/** How many sources use each loaded model. A bot and its reloaded self share one. */
const users = new Map<string, number>();

/** By content, so that a cache made on one machine serves on another. */
async function idOf(folder: ModelFolder, runtime: Runtime): Promise<string> {
  const { onnx, data, tokenizer, ...settings } = folder;
  const hash = createHash('sha256').update(JSON.stringify([runtime.name, settings]));
  for (const file of [onnx, ...data, tokenizer]) {
    for await (const chunk of createReadStream(file, { highWaterMark: 2 ** 20 })) hash.update(chunk as Buffer);
  }
  return hash.digest('hex');
}

/** Loads the model now, so that a damaged one stops the bot from loading, and the first message does not wait. */
export async function openLocal(folder: ModelFolder, runtime: Runtime): Promise<Source> {
  const id = await idOf(folder, runtime).catch((error) => {
    throw new SetupError(`The model ${folder.onnx} cannot be read: ${reasonOf(error)}`);
  });
  users.set(id, (users.get(id) ?? 0) + 1);
  async function ask(texts: readonly string[], count = false) {
    const answer = await runInThread({ id, folder, runtime, texts, count });
    if ('error' in answer) throw new Error(`${runtime.name} cannot run ${folder.onnx}: ${answer.error.trim()}`);
    return answer;
  }
  const source: Source = {
    id,
    async batchesOf(texts) {
      const byWidth: number[][] = [];
      (await ask(texts, true)).widths.forEach((width, at) => (byWidth[width] ??= []).push(at));
      return byWidth.flatMap((places, width) => inGroupsOf(Math.ceil(BATCH_TOKENS / (width || 1)), places));
    },
    encode: async (texts) => (await ask(texts)).vectors,
    close() {
      const left = (users.get(id) ?? 1) - 1;
      if (left > 0) return void users.set(id, left);
      users.delete(id);
      void runInThread({ id, folder, runtime, texts: null });
    },
  };
  await source.encode(['a']).catch((error) => {
    source.close();
    throw new SetupError(reasonOf(error));
  });
  return source;
}
