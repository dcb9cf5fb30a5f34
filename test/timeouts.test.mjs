import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer as createSocketServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import Database from 'libsql';
import { createBot } from 'repartee';
import { createServer } from 'repartee/server';
import { openStore } from 'repartee/stores';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from './support/files.mjs';

const require = createRequire(import.meta.url);
const never = () => new Promise(() => undefined);
const fake = (...toFake) => vi.useFakeTimers({ toFake });
const newFile = () => path.join(tempFolder(), 'sessions.db');

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function open(spec, options) {
  const store = openStore(spec, options);
  onTestFinished(() => store.close());
  return store;
}

/** Its value or error, which must come at `limit` on the fake clock and no sooner. The real pauses let polling go on. */
async function outcomeAt(limit, promise) {
  let settled = false;
  const outcome = promise.catch((error) => error).finally(() => (settled = true));
  await sleep(60);
  await vi.advanceTimersByTimeAsync(limit - 1);
  await sleep(60);
  expect(settled).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  return outcome;
}

test('a template may take a second', async () => {
  const bot = createBot({ responses: [{ commands: ['a'], say: '{% if client.slow %}{{ message }}{% endif %}' }] });
  await bot.listen('a');
  fake('performance');
  const taking = (time) =>
    bot.listen('a', {
      get slow() {
        return vi.advanceTimersByTime(time);
      },
    });
  expect((await taking(1000)).replies).toEqual([{ text: 'a' }]);
  await expect(taking(1001)).rejects.toMatchObject({ code: 'ERR_TEMPLATE' });
});

test('a talkify skill has 30 seconds', async () => {
  const { Bot, BotTypes, KeywordsClassifier } = require('repartee/talkify');
  const bot = new Bot({ classifier: new KeywordsClassifier({ tea: 'tea' }) });
  bot.addSkill(new BotTypes.Skill('tea', 'tea', () => undefined));
  fake('setTimeout', 'clearTimeout');
  expect(await outcomeAt(30_000, promisify(bot.resolve).call(bot, 1, 'tea'))).toMatchObject({
    code: 'ERR_HANDLER_TIMEOUT',
  });
});

test('the health check waits 2 seconds for the store', async () => {
  const store = { get: never, set: never, delete: never };
  const app = createServer(createBot({ responses: [{ commands: ['a'] }] }, { store, onWarning: () => undefined }));
  await app.ready();
  fake('setTimeout', 'clearTimeout');
  expect(
    (
      await outcomeAt(
        2000,
        app.inject('/health').then((answer) => answer),
      )
    ).statusCode,
  ).toBe(503);
});

// Not through the command, whose clock is in another process.
test('a stopping server cuts requests after 60 seconds', async () => {
  const app = createServer(createBot({ responses: [{ commands: ['a'] }] }));
  app.get('/slow', never);
  vi.spyOn(process.stdout, 'write').mockImplementation((_, done) => (done?.(), true));
  const running = require('../dist/src/cli/serve/run.js').runUntilStopped(app, { host: '127.0.0.1', port: 0 });
  await once(app.server, 'listening');
  const cut = fetch(`http://127.0.0.1:${app.server.address().port}/slow`).catch(() => 'cut');
  await once(app.server, 'request');
  fake('setTimeout', 'clearTimeout');
  process.listeners('SIGINT').at(-1)();
  expect(await outcomeAt(60_000, cut)).toBe('cut');
  await running;
});

test('a turn waits 30 seconds for a lock', async () => {
  const spec = `sqlite:${newFile()}`;
  await open(spec, { lockLife: 600_000 }).lock('a');
  fake('performance');
  expect(await outcomeAt(30_000, open(spec).lock('a'))).toMatchObject({ code: 'ERR_STORE_BUSY' });
});

test('a lock that is not renewed lasts 5 seconds', async () => {
  const spec = `sqlite:${newFile()}`;
  fake('Date', 'setInterval', 'clearInterval');
  await open(spec).lock('a');
  vi.clearAllTimers();
  expect(await outcomeAt(5000, open(spec).lock('a'))).toHaveProperty('commit');
});

test('a turn waits 5 seconds for a locked SQLite file', async () => {
  const file = newFile();
  const store = open(`sqlite:${file}`);
  const other = new Database(file);
  other.exec('BEGIN IMMEDIATE');
  onTestFinished(() => other.close());
  fake('performance');
  expect(await outcomeAt(5000, store.lock('a'))).toMatchObject({ code: 'ERR_STORE_BUSY' });
});

test('a turn waits 1.5 seconds for a silent Redis', async () => {
  const silent = createSocketServer((socket) => socket.resume().on('error', () => undefined));
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void silent.close());
  const store = open(`redis://127.0.0.1:${silent.address().port}`);
  fake('setInterval', 'clearInterval');
  expect(await outcomeAt(1500, store.get('a'))).toMatchObject({ code: 'ERR_STORE' });
});
