import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createBot } from 'repartee';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ExampleCache } from '../../dist/plugins/semantic/example-cache.js';
import { runCli } from '../support/cli.mjs';
import { responses, send, startEmbeddings } from '../support/encoders.mjs';
import { tempFolder } from '../support/files.mjs';

afterEach(() => vi.unstubAllEnvs());

const never = () => new Promise(() => undefined);
const examples = responses.flatMap((response) => response.examples);
const numbered = (word, length) => [{ name: word, examples: Array.from({ length }, (_, n) => `${word} ${n}`) }];

async function open({ url }, { use, ...definition } = {}) {
  const warnings = [];
  const classifiers = [{ use: 'semantic', model: 'mini', url, ...use }, 'naive-bayes'];
  const bot = createBot({ classifiers, responses, ...definition, onWarning: ({ message }) => warnings.push(message) });
  onTestFinished(() => bot.close());
  await bot.ready();
  const ask = async (text = 'track my parcel') => {
    const { response, classifier } = await bot.listen(text);
    return `${response} by ${classifier}`;
  };
  return { bot, warnings, ask };
}

test('answers with the vectors of a server, with the prefix before every text', async () => {
  const server = await startEmbeddings();
  const { ask, warnings } = await open(server, { use: { prefix: 'query: ' } });
  expect(await ask()).toBe('order by semantic');
  expect(server.texts).toEqual(expect.arrayContaining(examples.map((text) => `query: ${text}`)));
  expect(server.requests.at(-1)).toMatchObject({ model: 'mini', input: ['query: track my parcel'] });
  expect(warnings).toEqual([]);
});

test.each(['/', '/embeddings'])('the url may end in %s', async (ending) => {
  const { ask } = await open({ url: (await startEmbeddings()).url + ending });
  expect(await ask()).toBe('order by semantic');
});

test.each([
  [{ model: undefined }, 'needs a "model"'],
  [{ model: 5 }, 'needs a text for "model"'],
  [{ modle: 'x' }, 'no option "modle"'],
  [{ apiKey: 'sk-hush' }, 'environment variable'],
  [{ keyEnv: 'sk-hush' }, 'environment variable'],
  [{ url: 'http://me:sk-hush@127.0.0.1/v1' }, 'may not hold a password'],
  [{ url: 'localhost:11434' }, 'must start with http'],
  [{ pooling: 'cls' }, 'do not go with "url"'],
])('refuses %j', async (use, complaint) => {
  const error = await open(await startEmbeddings(), { use }).catch((thrown) => thrown);
  expect(error.message).toContain(complaint);
  expect(error.message).not.toContain('hush');
});

test('check needs no server and no key', async () => {
  const server = await startEmbeddings();
  const classifiers = [{ use: 'semantic', model: 'mini', url: server.url, keyEnv: 'UNSET_KEY' }];
  const bot = { classifiers, responses: responses.map((response) => ({ ...response, say: 'Yes.' })) };
  expect(runCli(['check', 'bot.json'], { cwd: tempFolder({ 'bot.json': JSON.stringify(bot) }) }).status).toBe(0);
  await open(server, { responses: [{ name: 'hi', commands: 'hi' }] });
  expect(server.requests).toEqual([]);
});

describe('the key', () => {
  test('comes from OPENAI_API_KEY, or from the variable named', async () => {
    vi.stubEnv('OPENAI_API_KEY', 'sk-one').stubEnv('OTHER_KEY', 'sk-two\n');
    const server = await startEmbeddings();
    await open(server);
    expect(server.requests.at(-1).authorization).toBe('Bearer sk-one');
    await open(server, { use: { keyEnv: 'OTHER_KEY' } });
    expect(server.requests.at(-1).authorization).toBe('Bearer sk-two');
    expect((await open(server, { use: { keyEnv: 'UNSET_KEY' } })).warnings[0]).toContain('UNSET_KEY is not set');
  });

  test.each([
    [401, 'sk-hush', 'Check the key in OTHER_KEY'],
    [500, 'sk-hush', '500 "Bad: Bearer ***"'],
    [500, 'sk-hush\nmore', 'OTHER_KEY holds characters'],
  ])('is in no warning: %i, %j', async (status, key, said) => {
    vi.stubEnv('OTHER_KEY', key);
    const server = await startEmbeddings();
    server.before = ({ headers }, response) =>
      send(response, status, { error: { message: `Bad: ${headers.authorization}` } });
    const { warnings } = await open(server, { use: { keyEnv: 'OTHER_KEY' } });
    expect(warnings[0]).toContain(said);
    expect(warnings.join()).not.toContain('hush');
  });
});

describe('a server that fails', () => {
  test('is passed over while it is down, at load too', async () => {
    const server = await startEmbeddings();
    await server.stop();
    const { ask, warnings } = await open(server);
    expect(warnings).toEqual([expect.stringContaining('ECONNREFUSED')]);
    expect(await ask()).toBe('order by naive-bayes');
    await server.start();
    expect(await ask()).toBe('order by semantic');
    await server.stop();
    expect(await ask()).toBe('order by naive-bayes');
    expect(warnings).toHaveLength(3);
  });

  test('is waited for once at load, however many lists there are', async () => {
    const server = await startEmbeddings();
    server.before = never;
    const chains = { more: { responses: numbered('more', 2) } };
    const { ask, warnings } = await open(server, { chains, limits: { setupTime: '2s' } });
    expect(warnings).toEqual([expect.stringContaining('no answer in 1000 ms')]);
    expect(server.requests).toHaveLength(1);
    server.before = () => undefined;
    expect(await ask()).toBe('order by semantic');
  });

  test('is not sent more messages while three are overdue', async () => {
    const server = await startEmbeddings();
    const { ask, warnings } = await open(server, { limits: { classifierTime: 300 } });
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    server.before = () => gate;
    for (let count = 0; count < 5; count++) expect(await ask()).toBe('order by naive-bayes');
    expect(warnings[0]).toContain('no answer in 300 ms');
    expect(warnings[4]).toContain('has not yet answered earlier messages');
    release();
    await expect.poll(ask, { timeout: 20_000 }).toBe('order by semantic');
  });

  test.each([
    [200, { data: [] }, 'a list of numbers for each text'],
    [200, { data: [{ index: 0, embedding: [null] }] }, 'a list of numbers for each text'],
    [200, { data: [{ index: 0, embedding: [] }] }, 'is empty'],
    [200, { data: [{ index: 0, embedding: [1, 2] }] }, '2 numbers for a text, and 64 before'],
    [404, { error: { message: 'model "mini" not found' } }, 'not found'],
    [429, { error: 'slow down' }, '429 "slow down"'],
  ])('with %i %j is passed over', async (status, body, said) => {
    const server = await startEmbeddings();
    const { ask, warnings } = await open(server);
    server.before = (_, response) => send(response, status, body);
    expect(await ask()).toBe('order by naive-bayes');
    expect(warnings).toEqual([expect.stringContaining(said)]);
  });
});

test('encoding may outlast setupTime while it advances', async () => {
  const server = await startEmbeddings();
  server.before = () => sleep(200);
  const reports = [];
  const { ask, warnings } = await open(server, {
    responses: [...responses, ...numbered('item', 400)],
    limits: { setupTime: '2s' },
    onProgress: (report) => reports.push(report),
  });
  expect([await ask(), warnings]).toEqual(['order by semantic', []]);
  expect(reports).toContainEqual({ classifier: 'semantic', fraction: 0, task: 'Encoding examples' });
});

describe('the cache of examples', () => {
  const fileIn = (cache) =>
    path.join(
      cache,
      readdirSync(cache).find((name) => name.endsWith('.vectors')),
    );
  async function sentBy(server, definition) {
    server.texts = [];
    await open(server, definition);
    return server.texts;
  }

  test('sends each once for all lists, and after an edit only what changed', async () => {
    const server = await startEmbeddings();
    const chains = { one: { responses: numbered('one', 700) }, two: { responses: numbered('two', 3) } };
    const bot = { cache: tempFolder(), chains };
    const first = await sentBy(server, bot);
    expect(first).toEqual([...new Set(first)]);
    expect(first).toContain('two 2');
    expect(await sentBy(server, bot)).toEqual([]);
    const edited = responses.with(0, { name: 'hours', examples: ['open today?', ...responses[0].examples.slice(1)] });
    expect(await sentBy(server, { ...bot, responses: edited })).toEqual(['open today?']);
    expect(await sentBy(server, { ...bot, responses: edited })).toEqual([]);
  });

  test('is not used for another model or prefix, nor when it is damaged or of another format', async () => {
    const server = await startEmbeddings();
    const cache = tempFolder();
    const { length } = await sentBy(server, { cache });
    const sound = readFileSync(fileIn(cache));
    const newer = Buffer.from(sound.toString('latin1').replace('vectors 1', 'vectors 2'), 'latin1');
    for (const [bytes, use] of [
      [sound, { model: 'large' }],
      [sound, { prefix: 'query: ' }],
      [sound.subarray(0, -9)],
      [Buffer.from(sound).fill(7, 400, 404)],
      [newer],
    ]) {
      writeFileSync(fileIn(cache), bytes);
      expect(await sentBy(server, { cache, use })).toHaveLength(length);
    }
  });

  test('does not grow for ever', async () => {
    const server = await startEmbeddings();
    const cache = tempFolder();
    const sizes = [];
    for (const word of ['aa', 'bb', 'cc', 'dd']) {
      await open(server, { cache, responses: numbered(word, 600) });
      sizes.push(statSync(fileIn(cache)).size);
    }
    expect(sizes[3]).toBeLessThan(sizes[1] * 1.05);
  });

  test('keeps what was encoded before a failure', async () => {
    const server = await startEmbeddings();
    const bot = { cache: tempFolder(), responses: numbered('item', 90) };
    server.before = (_, response) => server.requests.length === 2 && send(response, 503, {});
    const first = await sentBy(server, bot);
    expect(first).toHaveLength(32);
    expect((await sentBy(server, bot)).filter((text) => first.includes(text))).toEqual([]);
  });
});

test.each([
  [500, 0],
  [501, 1],
])('of %i removed examples, %i must be encoded again', async (count, again) => {
  const server = await startEmbeddings();
  const cache = tempFolder();
  for (const word of ['old', 'new', 'old']) {
    server.texts.length = 0;
    await open(server, { cache, responses: numbered(word, word === 'old' ? count : 1) });
  }
  expect(server.texts.filter((text) => text.startsWith('old '))).toHaveLength(again);
});

// Not through a bot, whose server would have to send 16 million numbers.
test.each([64, 65])('of %i MB of unsaved vectors, the newest 64 are kept', async (length) => {
  const megabyte = new Float32Array(2 ** 18);
  const texts = Array.from({ length }, (_, n) => `text ${n}`);
  const cache = new ExampleCache('id');
  await cache.keep(new Map(texts.map((text) => [text, megabyte])));
  expect([...(await cache.find(texts)).keys()]).toEqual(texts.slice(-64));
});
