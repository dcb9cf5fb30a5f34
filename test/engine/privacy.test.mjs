import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import pino from 'pino';
import { createBot, memoryStore } from 'repartee';
import { redisStore, sqliteStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';
import { hasRedis, startRedis } from '../support/redis.mjs';
import { startCli } from '../support/server.mjs';

const MINUTE = 60_000;
const responses = [{ name: 'note', commands: '^note (?<text>.+)', say: 'Noted {{ captures.text }}.', action: 'note' }];
const bytesIn = (folder) =>
  readdirSync(folder)
    .map((name) => readFileSync(path.join(folder, name), 'latin1'))
    .join();

test('a remembered turn loses its text without another message, and a late repeat runs nothing', async () => {
  let [now, runs] = [0, 0];
  const clock = () => now;
  const store = memoryStore({ clock });
  const bot = createBot({ responses, store, clock, actions: { note: () => void runs++ } });
  const send = (messageId) => bot.listen(`note zebra${messageId}`, { userId: 'u', messageId });
  const held = () => `${store.get('user:u')}${store.get('turns:user:u')}`;
  const first = await send(1);
  now = 9 * MINUTE;
  await send(2);
  expect(await send(1)).toEqual(first);
  now = 19 * MINUTE;
  expect(held()).not.toContain('zebra');
  const late = await send(1);
  expect([late.repeated, late.response, late.replies, runs]).toEqual([true, 'note', [], 2]);
});

const sqlite = () => sqliteStore(path.join(tempFolder(), 's.db'), { namespace: 'a[*' });
async function redis() {
  const server = await startRedis();
  onTestFinished(server.stop);
  return redisStore(server.url, { namespace: 'a[*' });
}

test.each([['SQLite', sqlite], ...(hasRedis ? [['Redis', redis]] : [])])(
  '%s drops the turns that an earlier release left in idle sessions',
  async (_, open) => {
    const store = await open();
    const answered = [['m', JSON.stringify({ replies: [{ text: 'zebra' }], response: 'note', via: 'command' })]];
    await store.set('user:damaged', '{', 1e9);
    await store.set(
      'user:u',
      JSON.stringify({ v: 1, at: Date.now() - 11 * MINUTE, stack: [], vars: { n: 1 }, answered }),
      1e9,
    );
    const bot = createBot({ responses, store, actions: { note: () => expect.unreachable() } });
    onTestFinished(() => bot.close());
    await expect.poll(() => store.get('user:u'), { timeout: 30_000 }).not.toContain('zebra');
    expect(await store.get('user:u')).toContain('"n":1');
    expect((await bot.listen('note x', { userId: 'u', messageId: 'm' })).repeated).toBe(true);
  },
);

test("after a reset and a close, no version of the text is in SQLite's files", async () => {
  const folder = tempFolder();
  const note = ({ vars, captures }) => void (vars.text = captures.text);
  const bot = createBot({ responses, store: sqliteStore(path.join(folder, 's.db')), actions: { note } });
  const users = Array.from({ length: 60 }, (_, userId) => userId);
  for (const size of [3, 400, 20, 90]) {
    const text = (userId) => (userId % 2 ? 'zebra' : 'horse').repeat(size + userId);
    await Promise.all(users.map((userId) => bot.listen(`note ${text(userId)}`, { userId, messageId: size })));
  }
  for (const userId of users) if (userId % 2) await bot.reset({ userId });
  await bot.close();
  expect(['zebra', 'horse'].map((word) => bytesIn(folder).includes(word))).toEqual([false, true]);
});

test('the route and forget erase users and visitors, or say that there was nothing', async () => {
  const cwd = tempFolder({ 'bot.yaml': "responses: [{ name: note, commands: '.', set: { text: '{{ message }}' } }]" });
  const store = ['--store', 'sqlite:data/s.db'];
  const server = await startCli(['serve', 'bot.yaml', '--port', '0', ...store, '--log', 'data/log', '--token', 't'], {
    cwd,
  });
  const trusted = { authorization: 'Bearer t' };
  const post = (body) =>
    fetch(`${server.url}/messages`, {
      method: 'POST',
      headers: { ...trusted, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    }).then((answer) => answer.json());
  const erase = (id, headers = trusted) =>
    fetch(`${server.url}/users/${encodeURIComponent(id)}`, { method: 'DELETE', headers });
  const long = 'é/%'.repeat(100);
  for (const userId of ['ann', long]) await post({ userId, message: 'zebra', messageId: 1 });
  const { session } = await post({ message: 'zebra' });
  await post({ userId: 'bob', message: 'horse' });
  expect((await erase('ann', {})).status).toBe(401);
  for (const id of [long, session])
    for (const erased of [true, false]) expect(await (await erase(id)).json()).toMatchObject({ erased });
  const forget = (id, ...more) =>
    runCli(['forget', 'bot.yaml', id, ...store, '--log', 'data/log', ...more], { cwd }).stdout;
  expect(forget('ann', '--namespace', 'other')).toMatch(/^Nothing is stored.*\nErased 1 turn from/);
  expect(forget('ann')).toMatch(/^Erased "ann" in the namespace "bot"/);
  for (const id of [long, session]) forget(id);
  await server.stop();
  expect(server.output.stderr).toContain('--namespace');
  expect(server.output.stderr).not.toContain(session);
  expect(bytesIn(path.join(cwd, 'data')).includes('zebra')).toBe(false);
  expect(runCli(['replay', 'bot.yaml', 'data/log'], { cwd }).stdout).toBe('1 turn, 0 changed.\n');
  expect(runCli(['forget', 'bot.yaml', 'ann', '--store', 'sqlite:typo.db'], { cwd }).status).toBe(1);
});

describe('a secret slot', () => {
  const definition = {
    responses: [
      { name: 'open', commands: '^unlock(?: with (?<pin>\\S+))?', next: 'card' },
      { name: 'hi', commands: '^hi', say: 'Hello.' },
    ],
    chains: {
      card: {
        slots: {
          pin: { type: 'number', ask: 'PIN?', invalid: 'Not {{ message | upcase }}.', secret: true, validate: 'check' },
          note: { ask: 'Why?' },
        },
        confirm: '{{ vars.pin }}, or {{ vars.pin | plus: 1 }}?',
        done: { say: 'Done {{ vars.copy }}.', set: { copy: 'p{{ vars.pin }}', pin: null } },
      },
    },
  };
  const check = ({ value, say }) => {
    if (value === 739166) throw new Error(`bad ${value}`);
    say(`Checking ${value}`);
    return value > 739100 || `${value} is wrong`;
  };
  const messages = [
    'hi',
    'unlock',
    'zebra',
    'it is 739100',
    '739166',
    '739152',
    'lost it',
    'change the pin to 739177',
    'yes',
    'hi',
    'unlock with 739188',
  ];
  const LEAK = /7391\d\d(?!\d)|zebra/i;

  test('stays out of the logger and remembered turns', async () => {
    const lines = [];
    const store = memoryStore();
    const logger = pino({ base: null, timestamp: false }, { write: (line) => lines.push(line) });
    const bot = createBot({ ...definition, actions: { check }, store, logger, logMessages: true });
    const turns = [];
    for (const [messageId, message] of messages.entries())
      turns.push(await bot.listen(message, { messageId }).catch(({ code }) => code));
    expect(turns[8].replies).toEqual([{ text: 'Done p739177.' }]);
    for (const written of [lines.join(), store.get('turns:default').replace(/,\d{13},/g, '')]) {
      expect(written).toContain('lost it');
      expect(written).not.toMatch(LEAK);
    }
  });

  test('stays out of the message log, which still replays', () => {
    const cwd = tempFolder({
      'bot.json': JSON.stringify(definition),
      'm.mjs': `export const actions = { check: ${check} };`,
    });
    runCli(['chat', 'bot.json', '-m', 'm.mjs', '--log', 'log'], { cwd, input: messages.join('\n') });
    const log = readFileSync(path.join(cwd, 'log'), 'utf8').replace(/"at":\d+/g, '');
    expect(log).toContain('Done p[secret].');
    expect(log).not.toMatch(LEAK);
    const replayed = runCli(['replay', 'bot.json', 'log'], { cwd });
    expect(replayed).toMatchObject({
      status: 0,
      stdout: '3 turns, 0 changed.\n',
      stderr: expect.stringContaining('8 turns held a secret'),
    });
    runCli(['replay', 'bot.json', 'log', '--to-test', 'log.test.yaml'], { cwd });
    expect(runCli(['test', 'log.test.yaml'], { cwd }).status).toBe(0);
  });
});
