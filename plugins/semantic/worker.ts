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
  /** Only count their tokens. */
  readonly count?: boolean;
}

export type Answer = { readonly vectors: Float32Array[]; readonly widths: number[] } | { readonly error: string };

/** Each is one number that both threads see. */
export interface Flags {
  readonly busy: Int32Array;
  readonly exiting: Int32Array;
}

interface Loaded {
  readonly Tensor: typeof Onnx.Tensor;
  readonly session: Onnx.InferenceSession;
  readonly tokenizer: { encode(text: string): { ids: number[] } };
  readonly provenWidths: Set<number>;
  batches: boolean;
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
  const session = await InferenceSession.create(folder.onnx, options);
  return { Tensor, tokenizer, session, provenWidths: new Set(), batches: true };
}

/** Runs texts that have one number of tokens, so that none is padded. */
async function run({ Tensor, session }: Loaded, folder: ModelFolder, rows: number[][]): Promise<Float32Array[]> {
  const ids = rows.flat();
  const width = ids.length / rows.length;
  const inputs = new Map([
    ['input_ids', ids],
    ['attention_mask', ids.map(() => 1)],
    ['token_type_ids', ids.map(() => 0)],
    ['position_ids', ids.map((_, at) => at % width)],
  ]);
  const feeds: Record<string, Onnx.Tensor> = {};
  for (const name of session.inputNames) {
    const values = inputs.get(name);
    if (!values) throw new Error(`it is not a sentence encoder, as it asks for the input "${name}"`);
    feeds[name] = new Tensor('int64', BigInt64Array.from(values, BigInt), [rows.length, width]);
  }
  const outputs = await session.run(feeds);
  const output = outputs.sentence_embedding ?? outputs.last_hidden_state ?? outputs.token_embeddings;
  const { data, dims } = output ?? Object.values(outputs)[0] ?? {};
  if (!(data instanceof Float32Array) || (!output && outputs.logits)) {
    throw new Error(`it is not a sentence encoder with 32-bit output, as it gives ${session.outputNames.join(', ')}`);
  }
  const size = dims?.at(-1) ?? data.length;
  const length = data.length / rows.length;
  return rows.map((_, row) => {
    const own = data.subarray(row * length, (row + 1) * length);
    if (folder.pooling === 'cls') return own.slice(0, size);
    if (folder.pooling === 'last') return own.slice(-size);
    const mean = new Float32Array(size);
    for (let start = 0; start < length; start += size) {
      for (let at = 0; at < size; at++) mean[at]! += (own[start + at]! * size) / length;
    }
    return mean;
  });
}

/**
 * A model that computes in 8 bits scales its numbers by the whole batch, so that neighbours change a text's vector.
 * Texts therefore share a run only while the first batch of each width gives what its first text gives alone.
 */
async function encode(
  model: Loaded,
  folder: ModelFolder,
  rows: number[][],
  runRows: typeof run,
): Promise<Float32Array[]> {
  const [first = []] = rows;
  if (model.batches && rows.length > 1 && rows.every(({ length }) => length === first.length)) {
    // Some models take no batches at all.
    const together = await runRows(model, folder, rows).catch(() => undefined);
    if (together && model.provenWidths.has(first.length)) return together;
    const [alone] = await runRows(model, folder, [first]);
    if (together?.[0]?.every((value, at) => value === alone?.[at])) {
      // "Hi" beside "hi" proves nothing.
      if (new Set(rows.map(String)).size > 1) model.provenWidths.add(first.length);
      return together;
    }
    model.batches = false;
  }
  const vectors: Float32Array[] = [];
  for (const row of rows) vectors.push(...(await runRows(model, folder, [row])));
  return vectors;
}

/** Answers jobs one at a time, in the order they came. */
function serve(need: Import, loadModel: typeof load, encodeRows: typeof encode, runRows: typeof run): void {
  const threads = need('node:worker_threads') as typeof Threads;
  const { busy, exiting } = threads.workerData as Flags;
  const models = new Map<string, Loaded>();
  let queue = Promise.resolve();
  threads.parentPort?.on('message', (job: Job) => {
    queue = queue.then(async () => {
      Atomics.store(busy, 0, 1);
      try {
        if (Atomics.load(exiting, 0)) return;
        const { id, folder, texts } = job;
        if (!texts) {
          await models.get(id)?.session.release();
          models.delete(id);
          return threads.parentPort?.postMessage({ vectors: [], widths: [] });
        }
        const model = models.get(id) ?? (await loadModel(need, job));
        models.set(id, model);
        const rows = texts.map((text) => model.tokenizer.encode(text).ids);
        // The last token stays, as it is the end mark.
        for (const ids of rows) ids.splice(folder.maxTokens - 1, ids.length - folder.maxTokens);
        const vectors = job.count ? [] : await encodeRows(model, folder, rows, runRows);
        threads.parentPort?.postMessage({ vectors, widths: rows.map(({ length }) => length) });
      } catch (error) {
        threads.parentPort?.postMessage({ error: error instanceof Error ? error.message : String(error) });
      } finally {
        Atomics.store(busy, 0, 0);
        Atomics.notify(busy, 0);
      }
    });
  });
}

export const WORKER_SOURCE = `(${String(serve)})(require, ${String(load)}, ${String(encode)}, ${String(run)})`;
