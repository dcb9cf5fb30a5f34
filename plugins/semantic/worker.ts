// What runs in the worker thread. It is sent there as text, so that it also works from a one-file bundle: a function
// here may use only its arguments and globals, and may name no function inside itself, which a bundler would rewrite.
import type * as Fs from 'node:fs';
import type * as Threads from 'node:worker_threads';
import type * as Onnx from 'onnxruntime-node';
import type { ModelFolder } from './folder.js';
import type { Runtime } from './runtime.js';

export interface Job {
  readonly id: string;
  readonly folder: ModelFolder;
  readonly runtime: Runtime;
  /** `null` frees the model. */
  readonly texts: readonly string[] | null;
}

export type Answer = { readonly vectors: Float32Array[] } | { readonly error: string };

/** Each is one number that both threads see. */
export interface Flags {
  readonly busy: Int32Array;
  readonly exiting: Int32Array;
}

interface Loaded {
  readonly Tensor: typeof Onnx.Tensor;
  readonly session: Onnx.InferenceSession;
  readonly tokenizer: { encode(text: string): { ids: number[] } };
}

/** The package's own types do not resolve under Node's rules. */
interface Tokenizers {
  readonly Tokenizer: new (tokenizer: object, config: object) => Loaded['tokenizer'];
}

type Import = (name: string) => unknown;

async function load(need: Import, { folder, runtime }: Job): Promise<Loaded> {
  const { Tokenizer } = need(runtime.tokenizers) as Tokenizers;
  const { InferenceSession, Tensor, env } = need(runtime.onnx) as typeof Onnx;
  let tokenizer: Loaded['tokenizer'];
  try {
    const text = new TextDecoder().decode((need('node:fs') as typeof Fs).readFileSync(folder.tokenizer));
    tokenizer = new Tokenizer(JSON.parse(text) as object, folder.tokenizerConfig);
  } catch (cause) {
    throw new Error(`${folder.tokenizer} cannot be read: ${(cause as Error).message}`, { cause });
  }
  env.wasm.numThreads = 1;
  const options = { intraOpNumThreads: 1, interOpNumThreads: 1, logSeverityLevel: 4 } as const;
  return { Tensor, tokenizer, session: await InferenceSession.create(folder.onnx, options) };
}

/** One text a run: an 8-bit model scales its numbers by the whole batch, so neighbours would change the vector. */
async function encode(
  { Tensor, session, tokenizer }: Loaded,
  folder: ModelFolder,
  text: string,
): Promise<Float32Array> {
  const { ids } = tokenizer.encode(text);
  // The last token stays, as it is the end mark.
  ids.splice(folder.maxTokens - 1, ids.length - folder.maxTokens);
  const inputs = new Map([
    ['input_ids', ids],
    ['attention_mask', ids.map(() => 1)],
    ['token_type_ids', ids.map(() => 0)],
    ['position_ids', ids.map((_, at) => at)],
  ]);
  const feeds: Record<string, Onnx.Tensor> = {};
  for (const name of session.inputNames) {
    const values = inputs.get(name);
    if (!values) throw new Error(`it is not a sentence encoder, as it asks for the input "${name}"`);
    feeds[name] = new Tensor('int64', BigInt64Array.from(values, BigInt), [1, ids.length]);
  }
  const outputs = await session.run(feeds);
  const output = outputs.sentence_embedding ?? outputs.last_hidden_state ?? outputs.token_embeddings;
  const { data, dims } = output ?? Object.values(outputs)[0] ?? {};
  if (!(data instanceof Float32Array) || (!output && outputs.logits)) {
    throw new Error(`it is not a sentence encoder with 32-bit output, as it gives ${session.outputNames.join(', ')}`);
  }
  const size = dims?.at(-1) ?? data.length;
  if (folder.pooling === 'cls') return data.slice(0, size);
  if (folder.pooling === 'last') return data.slice(-size);
  const mean = new Float32Array(size);
  for (let at = 0; at < data.length; at++) mean[at % size]! += (data[at]! * size) / data.length;
  return mean;
}

/** Answers jobs one at a time, in the order they came. */
function serve(need: Import, loadModel: typeof load, encodeText: typeof encode): void {
  const threads = need('node:worker_threads') as typeof Threads;
  const { busy, exiting } = threads.workerData as Flags;
  const models = new Map<string, Loaded>();
  let queue = Promise.resolve();
  threads.parentPort?.on('message', (job: Job) => {
    queue = queue.then(async () => {
      Atomics.store(busy, 0, 1);
      try {
        const vectors: Float32Array[] = [];
        for (const text of job.texts ?? []) {
          if (Atomics.load(exiting, 0)) return;
          const model = models.get(job.id) ?? (await loadModel(need, job));
          models.set(job.id, model);
          vectors.push(await encodeText(model, job.folder, text));
        }
        if (!job.texts && !Atomics.load(exiting, 0)) {
          await models.get(job.id)?.session.release();
          models.delete(job.id);
        }
        threads.parentPort?.postMessage({ vectors });
      } catch (error) {
        threads.parentPort?.postMessage({ error: error instanceof Error ? error.message : String(error) });
      } finally {
        Atomics.store(busy, 0, 0);
        Atomics.notify(busy, 0);
      }
    });
  });
}

export const WORKER_SOURCE = `(${String(serve)})(require, ${String(load)}, ${String(encode)})`;
