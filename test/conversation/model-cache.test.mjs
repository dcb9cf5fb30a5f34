import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { serialize } from 'node:v8';
import { loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../support/files.mjs';

const rows = (word) => Array.from({ length: 60 }, (_, n) => `${word} number ${n},a\nother thing ${n},b\n`).join('');
const files = (use, word = 'apple') => ({
  'bot.yaml': `classifiers: [${use}]\nexamples: rows.csv\nresponses: [{ name: a }, { name: b }]`,
  'rows.csv': `text,intent\n${rows(word)}`,
});

function setUp() {
  const folder = tempFolder(files('counted'));
  let trainings = 0;
  const create = (intents, options, host) => {
    const model = host.saved('1', () => ({ value: Float64Array.of(++trainings / 10) }));
    return { classify: () => [{ label: 'a', value: model.value[0] }] };
  };
  /** Starts the bot, and gives the number of the training that its model came from. */
  const start = async (options) => {
    const bot = await loadBot(folder, { plugins: { name: 'counted', create }, ...options });
    return (await bot.classify('x'))[0].value * 10;
  };
  const cache = path.join(folder, '.repartee/cache');
  const models = () => readdirSync(cache).filter((name) => name !== '.gitignore');
  return { folder, start, models, file: () => path.join(cache, models()[0]) };
}

test('a model is trained once, and again when the examples or options change', async () => {
  const { folder, start, models } = setUp();
  expect([await start(), await start()]).toEqual([1, 1]);
  writeFiles(folder, files('counted', 'pear'));
  expect([await start(), await start()]).toEqual([2, 2]);
  writeFiles(folder, files('{ use: counted, depth: 2 }', 'pear'));
  expect([await start(), await start({ cache: false })]).toEqual([3, 4]);
  expect(models()).toHaveLength(1);
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -3)],
  ['empty', () => ''],
  ['changed in one bit', (bytes) => Buffer.concat([bytes.subarray(0, -4), bytes.subarray(-4).map((byte) => byte ^ 1)])],
  ['of another version', (bytes) => Buffer.concat([Buffer.from('repartee-model 9'), bytes.subarray(16)])],
])('a file that is %s is rebuilt', async (_, damage) => {
  const { start, file } = setUp();
  await start();
  writeFileSync(file(), damage(readFileSync(file())));
  expect([await start(), await start()]).toEqual([2, 2]);
});

test('a file of version 1 is read as it is', async () => {
  const { start, file } = setUp();
  await start();
  // Made here, as the digest of what was trained on depends on the version of Node.
  const mark = Buffer.from('repartee-model 1\n');
  const trainedOn = readFileSync(file()).subarray(mark.length, mark.length + 32);
  const body = serialize({ value: Float64Array.of(0.7) });
  writeFileSync(file(), Buffer.concat([mark, trainedOn, createHash('sha256').update(body).digest(), body]));
  expect(await start()).toBe(7);
});

test('arrays of any kind and length come back as they were saved', async () => {
  const folder = tempFolder(files('kept'));
  const long = Int32Array.from({ length: 9000 }, (_, at) => at - 5);
  const arrays = [
    long,
    long,
    long.subarray(3, 8000),
    Float32Array.from(long),
    Float64Array.from(long),
    long.slice(0, 3),
  ];
  const models = [];
  const create = (intents, options, host) => {
    models.push(host.saved('1', () => ({ arrays, trainedAs: models.length })));
    return { classify: () => [] };
  };
  for (let start = 0; start < 2; start++) await loadBot(folder, { plugins: { name: 'kept', create } });
  expect(models[1]).toEqual({ arrays, trainedAs: 0 });
});

test('a cache that cannot be written is harmless', async () => {
  const { folder, start } = setUp();
  const cache = path.join(folder, 'bot.yaml', 'under-a-file');
  expect([await start({ cache }), await start({ cache })]).toEqual([1, 2]);
});

test.each(['linear', 'naive-bayes'])('%s answers the same from its saved model, without training', async (use) => {
  const folder = tempFolder(files(use));
  const start = async () => {
    const progress = [];
    const bot = await loadBot(folder, { onProgress: ({ fraction }) => progress.push(fraction) });
    return { scores: await bot.classify('an aplpe, number 7'), last: progress.at(-1) };
  };
  const first = await start();
  expect([first.scores[0].label, first.last]).toEqual(['a', 1]);
  expect(await start()).toEqual({ scores: first.scores, last: undefined });
});
