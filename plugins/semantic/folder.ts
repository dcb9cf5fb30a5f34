import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { SetupError } from 'repartee/plugin';
import type { OnnxSettings, Pooling } from './options.js';
import { isMap, reasonOf } from './source.js';

/** A model's files, and how to use them. */
export interface ModelFolder {
  readonly onnx: string;
  /** Weights that did not fit in the ONNX file. */
  readonly data: readonly string[];
  readonly tokenizer: string;
  readonly tokenizerConfig: Record<string, unknown>;
  readonly maxTokens: number;
  readonly pooling: Pooling;
}

const TOKENIZER = 'tokenizer.json';
const TOKENIZER_CONFIG = 'tokenizer_config.json';
const SENTENCE_CONFIG = 'sentence_bert_config.json';
const POOLING_CONFIG = '1_Pooling/config.json';
export const CONFIGS = [TOKENIZER, TOKENIZER_CONFIG, SENTENCE_CONFIG, POOLING_CONFIG];

const PREFERRED = ['model_quantized.onnx', 'model.onnx'];
const MOST_TOKENS = 512;
const POOLING_MODES = new Map<string, Pooling>([
  ['mean', 'mean'],
  ['mean_tokens', 'mean'],
  ['mean_sqrt_len_tokens', 'mean'],
  ['cls', 'cls'],
  ['cls_token', 'cls'],
  ['lasttoken', 'last'],
]);

/** Of the files in a folder or on the hub: the ONNX file to run, and then any that hold its weights. */
export function chooseWeights(
  files: readonly string[],
  wanted: string | undefined,
  where: string,
): [string, ...string[]] {
  const plain = files.filter((file) => /^(onnx\/)?[\w.-]+$/.test(file)).sort();
  const models = plain.filter((file) => file.endsWith('.onnx'));
  if (models.length === 0) {
    throw new SetupError(`${where} has no .onnx file. Use an ONNX export of the model, as Xenova/all-MiniLM-L6-v2 is.`);
  }
  const named = (name: string) => models.find((file) => file === name || posix.basename(file) === name);
  const model = wanted === undefined ? (PREFERRED.map(named).find(Boolean) ?? models[0]) : named(wanted);
  if (!model) throw new SetupError(`${where} has no file ${JSON.stringify(wanted)}. It has ${models.join(', ')}.`);
  if (!files.includes(TOKENIZER)) throw new SetupError(`${where} has no ${TOKENIZER}.`);
  return [model, ...plain.filter((file) => file !== model && file.startsWith(model))];
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Reads only the small files. */
export function readFolder(folder: string, { file, pooling }: OnnxSettings): ModelFolder {
  if (!isFolder(folder)) {
    throw new SetupError(`There is no model folder ${folder}. A hub name has an owner, as in Xenova/all-MiniLM-L6-v2.`);
  }
  const files = ['', 'onnx/'].flatMap((part) =>
    isFolder(join(folder, part)) ? readdirSync(join(folder, part)).map((name) => part + name) : [],
  );
  const [onnx, ...data] = chooseWeights(files, file, `The model folder ${folder}`);
  const tokenizerConfig = readConfig(join(folder, TOKENIZER_CONFIG));
  const limits = [readConfig(join(folder, SENTENCE_CONFIG)).max_seq_length, tokenizerConfig.model_max_length];
  return {
    onnx: join(folder, onnx),
    data: data.map((name) => join(folder, name)),
    tokenizer: join(folder, TOKENIZER),
    tokenizerConfig,
    maxTokens: Math.min(MOST_TOKENS, ...limits.map(Number).filter((limit) => limit > 2)),
    pooling: pooling ?? poolingIn(join(folder, POOLING_CONFIG)),
  };
}

function poolingIn(file: string): Pooling {
  const config = readConfig(file);
  const flags = Object.keys(config).flatMap(
    (key) => (config[key] === true && /^pooling_mode_(.+)/.exec(key)?.[1]) || [],
  );
  const mode = typeof config.pooling_mode === 'string' ? config.pooling_mode : flags.join(' and ') || 'mean';
  const pooling = POOLING_MODES.get(mode);
  if (pooling) return pooling;
  throw new SetupError(`${file} asks for pooling by ${JSON.stringify(mode)}. Set "pooling" to mean, cls or last.`);
}

function readConfig(file: string): Record<string, unknown> {
  if (!existsSync(file)) return {};
  try {
    const config: unknown = JSON.parse(new TextDecoder().decode(readFileSync(file)));
    if (isMap(config)) return config;
    throw new Error('it must hold a JSON object');
  } catch (error) {
    throw new SetupError(`${file} cannot be read: ${reasonOf(error)}`);
  }
}
