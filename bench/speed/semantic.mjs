import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { learnWithEncoder } from '../../dist/src/plugin.js';
import { repartee } from '../contenders.mjs';
import { inScope, responsesOf } from '../data.mjs';
import { printTable } from '../table.mjs';
import { format, target, timed } from './measure.mjs';

const MODEL = fileURLToPath(new URL('../../.repartee/test-model', import.meta.url));
const BATCH = 32;
const MESSAGES = 1000;
/** The contenders take turns with this many messages each, so that a slow spell of the machine falls on both. */
const STRETCH = 25;

/** Loads the model on one thread, as `semantic` does. Gives a function from texts to their mean vectors. */
async function bareEncoder() {
  const { InferenceSession, Tensor } = await import('onnxruntime-node');
  const { Tokenizer } = await import('@huggingface/tokenizers');
  const json = (name) => JSON.parse(readFileSync(join(MODEL, name), 'utf8'));
  const tokenizer = new Tokenizer(json('tokenizer.json'), json('tokenizer_config.json'));
  const threads = { intraOpNumThreads: 1, interOpNumThreads: 1 };
  const session = await InferenceSession.create(join(MODEL, 'onnx/model_quantized.onnx'), threads);

  async function run(batch) {
    const width = batch.at(-1).length;
    const tensor = (cell) => {
      const cells = batch.flatMap((ids) => Array.from({ length: width }, (_, at) => cell(ids[at])));
      return new Tensor('int64', BigInt64Array.from(cells, BigInt), [batch.length, width]);
    };
    const { last_hidden_state: output } = await session.run({
      input_ids: tensor((id) => id ?? 0),
      attention_mask: tensor((id) => (id === undefined ? 0 : 1)),
      token_type_ids: tensor(() => 0),
    });
    const { data, dims } = output;
    const size = dims[2];
    return batch.map(({ length }, row) => {
      const mean = new Float32Array(size);
      for (let token = row * width; token < row * width + length; token++) {
        for (let at = 0; at < size; at++) mean[at] += data[token * size + at] / length;
      }
      return mean;
    });
  }

  return async (texts, batch = 1) => {
    const sorted = texts.map((text) => tokenizer.encode(text).ids).sort((a, b) => a.length - b.length);
    const vectors = [];
    for (let at = 0; at < sorted.length; at += batch) vectors.push(...(await run(sorted.slice(at, at + batch))));
    return vectors;
  };
}

/** What training hands an encoder: the examples, the intents' names and some off-topic texts. */
const textsToEncode = (rows) =>
  new Promise((resolve) => {
    const intents = responsesOf(rows).map(({ name, examples }) => ({ label: name, examples, keywords: [] }));
    // It never answers, so nothing is trained.
    learnWithEncoder(intents, { language: 'en' }, { encodeExamples: (texts) => new Promise(() => resolve(texts)) });
  });

/** Adds the milliseconds of `work`, on the clock and of all threads' processor time, to `sum`. */
async function cost(work, sum = { clock: 0, cpu: 0 }) {
  const before = process.cpuUsage();
  const { result, milliseconds } = await timed(work);
  const { user, system } = process.cpuUsage(before);
  return { result, clock: sum.clock + milliseconds, cpu: sum.cpu + (user + system) / 1000 };
}

export async function semantic(read) {
  if (!existsSync(MODEL)) return console.log('Skipping `semantic`, which needs a model: npm run test-model\n');
  const rows = inScope(read('clinc150/train-10'));
  const texts = await textsToEncode(rows);
  const test = read('clinc150/test');
  const messages = Array.from({ length: MESSAGES }, (_, at) => test[Math.floor((at * test.length) / MESSAGES)].text);
  const loadAndEncode = (batch) => async () => {
    const encode = await bareEncoder();
    await encode(texts, batch);
    return encode;
  };

  const batched = await cost(loadAndEncode(BATCH));
  const trained = await cost(() => repartee({ use: 'semantic', model: MODEL })(rows));
  const singly = await cost(loadAndEncode(1));
  let bare, turns;
  for (let at = 0; at < MESSAGES; at += STRETCH) {
    const each = (send) => async () => {
      for (const text of messages.slice(at, at + STRETCH)) await send(text);
    };
    const encode = (text) => singly.result([text]);
    bare = await cost(each(encode), bare);
    turns = await cost(each(trained.result.answer), turns);
  }

  const row = (name, theirs, ours, show = (ratio) => target(ratio, { most: 1.2 })) => [
    name,
    format(theirs.clock),
    format(ours.clock),
    show(ours.clock / theirs.clock),
    format(ours.cpu / theirs.cpu),
  ];
  printTable('`semantic` against its bare encoder, on clinc150 with ten examples an intent, in ms', [
    ['Work', 'Bare encoder', 'Repartee', 'Times', 'Times, in processor time'],
    row(`${format(MESSAGES)} turns, on the first pass`, bare, turns),
    row(`Load and train: ${format(texts.length)} texts, against sorted batches of ${BATCH}`, batched, trained),
    row('Load and train, against one text a run', singly, trained, format),
  ]);
}
