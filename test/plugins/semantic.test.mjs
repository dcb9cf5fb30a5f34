import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { buildSync } from 'esbuild';
import { createBot } from 'repartee';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { run, runCli } from '../support/cli.mjs';
import { responses, startHub } from '../support/encoders.mjs';
import { root, tempFolder, tempProject } from '../support/files.mjs';
import { hasModel, modelFolder } from '../support/model.mjs';
import { quantisedModel } from '../support/onnx.mjs';

afterEach(() => vi.unstubAllEnvs());

const PARAPHRASE = 'my delivery still has not arrived';
const bytesOf = (name) => readFileSync(path.join(modelFolder, name));
const modelFiles = (onnx = 'model.onnx') => ({
  [onnx]: bytesOf('onnx/model_quantized.onnx'),
  'tokenizer.json': bytesOf('tokenizer.json'),
});

async function open(use, definition) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const bot = createBot({ classifiers: [{ use: 'semantic', ...use }], responses, onWarning, ...definition });
  onTestFinished(() => bot.close());
  await bot.ready();
  return { bot, warnings, ask: async (text = PARAPHRASE) => (await bot.listen(text)).response };
}

/** The vector of one example, from the cache's file. */
async function vectorOf(text, use, others = []) {
  const cache = tempFolder();
  await open(use, { cache, responses: [{ name: 'all', examples: [...others, text] }] });
  const file = readFileSync(
    path.join(
      cache,
      readdirSync(cache).find((name) => name.endsWith('.vectors')),
    ),
  );
  return deserialize(file.subarray('repartee-vectors 1\n'.length + 64)).get(text);
}

test.each([
  [{}, {}, 'has no .onnx file'],
  [{ 'model.onnx': '' }, {}, 'has no tokenizer.json'],
  [{ 'onnx/model_q4.onnx': '' }, { file: 'model.onnx' }, 'It has onnx/model_q4.onnx'],
  [{ 'model.onnx': '', 'tokenizer.json': '{' }, {}, 'tokenizer.json cannot be read'],
  [
    { 'model.onnx': '', 'tokenizer.json': '', 'tokenizer_config.json': '[]' },
    {},
    'tokenizer_config.json cannot be read',
  ],
  [
    { 'model.onnx': '', 'tokenizer.json': '', '1_Pooling/config.json': '{"pooling_mode_max_tokens":true}' },
    {},
    'max_tokens',
  ],
  [{}, { pooling: 'sum' }, 'must be one of mean, cls, last'],
  [{}, { model: './nowhere' }, 'There is no model folder'],
  [{}, { model: 'test/nowhere' }, 'There is no model folder'],
])('the folder %j with %j stops the bot from loading', async (files, use, complaint) => {
  await expect(open({ model: tempFolder(files), ...use })).rejects.toThrow(complaint);
});

describe.skipIf(!hasModel)('a model in a folder', () => {
  const model = modelFolder;

  test('reads 512 tokens, two of which mark the ends', async () => {
    const use = { model: tempFolder(modelFiles()) };
    const ending = (word, tokens) => vectorOf('a '.repeat(tokens - 3) + word, use);
    expect(await ending('cat', 512)).not.toEqual(await ending('dog', 512));
    expect(await ending('cat', 513)).toEqual(await ending('dog', 513));
  });

  test('lets 1,000 messages wait', { timeout: 60_000 }, async () => {
    const { bot, warnings } = await open({ model }, { limits: { classifierTime: 60_000 } });
    const turns = await Promise.all(Array.from({ length: 1001 }, (_, userId) => bot.listen('thanks', { userId })));
    expect(turns.filter(({ response }) => response === 'thanks')).toHaveLength(1000);
    expect(warnings).toEqual([expect.stringContaining('1000 messages are waiting')]);
  });

  test('understands other words, and rejects another topic', async () => {
    const { ask, warnings } = await open({ model });
    expect(await ask()).toBe('order');
    expect(await ask('who won the football')).toBe('commandNotFound');
    for (const text of ['😀', '\ud800', 'parcel ! '.repeat(450)]) await ask(text);
    expect(warnings).toEqual([]);
  });

  test('gives a text the same vector whatever else is encoded', async () => {
    const alone = await vectorOf('track my parcel', { model });
    expect(alone).toHaveLength(384);
    expect(await vectorOf('track my parcel', { model }, ['sell all shares', 'a b c d e f g h'])).toEqual(alone);
  });

  test.each([
    ['computes in 8 bits', quantisedModel()],
    ['takes one text a run', quantisedModel(1)],
  ])('does so too with a model that %s', async (_, onnx) => {
    const use = { model: tempFolder({ ...modelFiles(), 'model.onnx': onnx }) };
    const alone = await vectorOf('the big cat', use);
    expect(alone).toHaveLength(3);
    expect(await vectorOf('the big cat', use, ['in a box', 'violin zebra parcel'])).toEqual(alone);
  });

  test('pools as the folder says, unless the option says otherwise', async () => {
    const config = '{ "pooling_mode_cls_token": true, "pooling_mode_mean_tokens": false }';
    const other = tempFolder({ ...modelFiles('onnx/model_int8.onnx'), '1_Pooling/config.json': config });
    const [mean, cls] = [await vectorOf('hello', { model }), await vectorOf('hello', { model, pooling: 'cls' })];
    expect(cls).not.toEqual(mean);
    expect(await vectorOf('hello', { model: other })).toEqual(cls);
    expect(await vectorOf('hello', { model: other, pooling: 'mean' })).toEqual(mean);
  });

  test('a damaged one stops the bot from loading, and check does not load it', async () => {
    const bot = { classifiers: [{ use: 'semantic', model: './m' }], responses: [{ ...responses[0], say: 'Noon.' }] };
    const files = { 'm/model.onnx': 'not a model', 'm/tokenizer.json': bytesOf('tokenizer.json') };
    const cwd = tempFolder({ ...files, 'bot.json': JSON.stringify(bot) });
    expect(runCli(['check', 'bot.json'], { cwd }).status).toBe(0);
    expect(runCli(['chat', 'bot.json'], { cwd }).stderr).toMatch(/bot\.json:1:\d+ .*cannot run .*model\.onnx/);
  });

  test('closing one bot leaves the model to another', async () => {
    const [one, two] = [await open({ model }), await open({ model })];
    await one.bot.close();
    expect(await two.ask()).toBe('order');
  });

  const program = (options = '') => `
    const bot = require('repartee').createBot({
      classifiers: [{ use: 'semantic', model: ${JSON.stringify(model)} }], responses: ${JSON.stringify(responses)}, ${options}
    });
    bot.listen('${PARAPHRASE}').then((turn) => console.log(turn.response), (error) => console.log(error.message));`;

  test('the process ends by itself, or cleanly in the middle of encoding', () => {
    const busy = `responses: [{ name: 'many', examples: Array.from({ length: 5000 }, (_, n) => 'a long text '.repeat(30) + n) }],
      onProgress: ({ task, fraction }) => task && fraction > 0 && setTimeout(() => process.exit(3), 20)`;
    const cwd = tempProject({ 'idle.cjs': program(), 'busy.cjs': program(busy) });
    expect(run(process.execPath, ['idle.cjs'], { cwd })).toEqual({ status: 0, stdout: 'order\n', stderr: '' });
    expect(run(process.execPath, ['busy.cjs'], { cwd })).toEqual({ status: 3, stdout: '', stderr: '' });
  });

  test.each([
    ['the native runtime', '', 'onnxruntime-node'],
    ['the WebAssembly runtime', '', 'onnxruntime-web'],
    ['the runtime inside transformers', 'node_modules/@huggingface/transformers', 'onnxruntime-node'],
  ])('a bundle says what to install, and then finds %s', (_, parent, runtime) => {
    const cwd = tempFolder(parent ? { [`${parent}/index.js`]: '' } : {});
    const stdin = { contents: program(), resolveDir: tempProject() };
    const options = { bundle: true, platform: 'node', minify: true, keepNames: true, logLevel: 'silent' };
    expect(buildSync({ stdin, outfile: path.join(cwd, 'out.cjs'), ...options }).warnings).toEqual([]);
    const start = () => run(process.execPath, ['out.cjs'], { cwd, env: { NODE_PATH: '' } });
    expect(start().stdout).toMatch(/^.*npm install onnxruntime-node @huggingface\/tokenizers\n$/);
    for (const name of [runtime, '@huggingface/tokenizers']) {
      const link = path.join(cwd, parent, 'node_modules', name);
      mkdirSync(path.dirname(link), { recursive: true });
      symlinkSync(path.join(root, 'node_modules', name), link, 'junction');
    }
    expect(start()).toEqual({ status: 0, stdout: 'order\n', stderr: '' });
  });
});

describe.skipIf(!hasModel)('a model on the hub', () => {
  const model = 'acme/mini';

  async function useHub() {
    const unwanted = { 'onnx/model.onnx': 'large', 'model.safetensors': 'large' };
    const hub = await startHub({ ...modelFiles('onnx/model_quantized.onnx'), ...unwanted });
    const home = tempFolder();
    vi.stubEnv('HF_ENDPOINT', hub.origin)
      .stubEnv('HF_HOME', home)
      .stubEnv('HF_TOKEN', 'hf_hush')
      .stubEnv('HF_HUB_OFFLINE', '');
    const models = path.join(home, 'repartee');
    return Object.assign(hub, { kept: () => (existsSync(models) ? readdirSync(models) : []) });
  }

  test('is fetched once, with the token for the hub alone, and then works offline', async () => {
    const hub = await useHub();
    const reports = [];
    expect(await (await open({ model }, { onProgress: (report) => reports.push(report) })).ask()).toBe('order');
    expect(hub.requests.map(({ url, authorization }) => [path.basename(url), authorization])).toEqual([
      ['main?blobs=true', 'Bearer hf_hush'],
      ['model_quantized.onnx', 'Bearer hf_hush'],
      ['model_quantized.onnx', undefined],
      ['tokenizer.json', 'Bearer hf_hush'],
    ]);
    expect(reports.some(({ task, fraction }) => task === 'Downloading acme/mini' && fraction > 0.5)).toBe(true);
    await hub.stop();
    expect(await (await open({ model })).ask()).toBe('order');
  });

  test('two bots may fetch a revision at once', async () => {
    const hub = await useHub();
    const bots = await Promise.all([1, 2].map(() => open({ model: 'acme/mini@v2' })));
    expect([bots.flatMap(({ warnings }) => warnings), hub.kept()]).toEqual([[], ['acme--mini@v2']]);
  });

  test.each([
    ['is cut short', (response, bytes) => response.write(bytes.subarray(0, 999), () => response.destroy())],
    ['is damaged', (response, bytes) => response.end(Buffer.from(bytes).fill(0, 99, 999))],
    ['stalls', (response, bytes) => response.write(bytes.subarray(0, 999))],
  ])('a download that %s leaves nothing, and is tried again', async (_, sendWeights) => {
    const hub = await useHub();
    const sound = hub.sendWeights;
    hub.sendWeights = sendWeights;
    const { ask, warnings } = await open({ model }, { limits: { setupTime: '4s', classifierTime: '50s' } });
    expect([warnings, hub.kept()]).toEqual([[expect.stringContaining('could not be fetched')], []]);
    hub.sendWeights = sound;
    expect(await ask()).toBe('order');
  });

  test('a download may outlast setupTime while it advances', async () => {
    const hub = await useHub();
    hub.sendWeights = async (response, bytes) => {
      for (let at = 0; at < bytes.length; at += 1e6) await sleep(250, response.write(bytes.subarray(at, at + 1e6)));
      response.end();
    };
    expect((await open({ model }, { limits: { setupTime: '5s' } })).warnings).toEqual([]);
  });

  test('a wrong name stops the bot from loading; check and HF_HUB_OFFLINE ask nothing', async () => {
    const hub = await useHub();
    const bot = { classifiers: [{ use: 'semantic', model }], responses: [{ ...responses[0], say: 'Noon.' }] };
    expect(runCli(['check', 'bot.json'], { cwd: tempFolder({ 'bot.json': JSON.stringify(bot) }) }).status).toBe(0);
    await expect(open({ model: 'acme/mimi' })).rejects.toThrow('401 for acme/mimi@main. Check the name');
    vi.stubEnv('HF_HUB_OFFLINE', '1');
    await expect(open({ model })).rejects.toThrow('HF_HUB_OFFLINE');
    expect(hub.requests).toHaveLength(1);
  });
});
