import { dirname, resolve } from 'node:path';
import { SetupError } from 'repartee/plugin';

/** The files of the optional packages that run a model. */
export interface Runtime {
  readonly name: string;
  readonly onnx: string;
  readonly tokenizers: string;
}

/** The native one first, which is several times as fast. */
const RUNTIMES = ['onnxruntime-node', 'onnxruntime-web'];
const TOKENIZERS = '@huggingface/tokenizers';

/** The name is not a literal, so a bundler leaves the package outside. */
function locate(name: string, paths?: string[]): string | undefined {
  try {
    return require.resolve(name, paths && { paths });
  } catch {
    return undefined;
  }
}

/** Looks beside Repartee, beside the bot, and inside `@huggingface/transformers`, which depends on all of them. */
export function findRuntime(botFolder: string): Runtime {
  const paths = [resolve(botFolder)];
  const find = (name: string): string | undefined => locate(name) ?? locate(name, paths);
  const transformers = find('@huggingface/transformers');
  if (transformers) paths.push(dirname(transformers));
  const name = RUNTIMES.find(find);
  const onnx = name && find(name);
  const tokenizers = find(TOKENIZERS);
  if (name && onnx && tokenizers) return { name, onnx, tokenizers };
  const missing = [...(onnx ? [] : [RUNTIMES[0]]), ...(tokenizers ? [] : [TOKENIZERS])];
  throw new SetupError(`semantic cannot run a model until you run: npm install ${missing.join(' ')}`);
}
