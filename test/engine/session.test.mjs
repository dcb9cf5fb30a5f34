import pino from 'pino';
import { createBot, memoryStore } from 'repartee';
import { expect, test } from 'vitest';
import { heard, said, talk } from '../support/bots.mjs';

const responses = [
  { name: 'ask', commands: '^ask', set: { n: '{{ vars.n | plus: 1 }}' }, next: 'answer' },
  { name: 'commandNotFound', say: 'n={{ vars.n }}' },
];
const chains = { answer: [{ name: 'yes', commands: 'yes', say: 'Done.' }] };

test('a dialogue goes on in a new bot on the same store', async () => {
  const store = memoryStore();
  await createBot({ responses, chains, store }).listen('ask', { userId: 'u' });
  expect(said(await createBot({ responses, chains, store }).listen('yes', { userId: 'u' }))).toBe('Done.');
});

test('a version 1 record opens', async () => {
  const store = memoryStore();
  store.set('user:u', '{"v":1,"at":5,"stack":[{"chain":"answer"}],"vars":{"n":"4"}}', 1e9);
  const turn = await createBot({ responses, chains, store, clock: () => 6 }).listen('yes', { userId: 'u' });
  expect(turn).toMatchObject({ response: 'yes', vars: { n: '4' } });
});

test('a session whose chain has left the bot keeps its variables', async () => {
  const store = memoryStore();
  await createBot({ responses, chains, store }).listen('ask');
  const bot = createBot({ responses: responses[1], store });
  const moves = heard(bot, 'transition');
  expect(await bot.listen('yes')).toMatchObject({ chain: null, replies: [{ text: 'n=1' }] });
  expect(moves).toEqual([{ from: 'answer', to: null, reason: 'lost' }]);
});

test.each([
  ['{"v":1,', 'ERR_SESSION_DAMAGED'],
  ['{"v":1,"at":1,"stack":3,"vars":{}}', 'ERR_SESSION_DAMAGED'],
  ['{"v":2}', 'ERR_SESSION_VERSION'],
])('the record %s is reported and left alone', async (record, code) => {
  const store = memoryStore();
  store.set('user:u', record, 1e9);
  await expect(createBot({ responses, chains, store }).listen('ask', { userId: 'u' })).rejects.toMatchObject({ code });
  expect(store.get('user:u')).toBe(record);
});

test('a store that fails gives a coded error', async () => {
  const store = Object.assign(memoryStore(), { set: () => Promise.reject(new Error('disk full')) });
  await expect(createBot({ responses, chains, store }).listen('ask')).rejects.toMatchObject({
    code: 'ERR_STORE',
    message: expect.stringContaining('disk full'),
  });
});

test('idle sessions leave the memory store', async () => {
  let now = 0;
  const clock = () => now;
  const store = memoryStore({ clock });
  const bot = createBot({ responses, chains, store, clock, timeout: '1h', limits: { sessionLife: '2h' } });
  for (let userId = 0; userId < 50; userId++) await bot.listen('ask', { userId });
  expect(store.size).toBe(50);
  now = 3 * 3_600_000;
  expect((await bot.listen('ask', { userId: 1 })).vars.n).toBe('1');
  expect(store.size).toBe(1);
});

test('sessionKey picks the session, and no id reaches the default one', async () => {
  const bot = createBot({ responses, chains, sessionKey: 'room' });
  await bot.listen('ask', { room: 'r', userId: 1 });
  expect((await bot.listen('yes', { room: 'r', userId: 2 })).response).toBe('yes');
  await bot.listen('ask');
  expect((await bot.listen('yes', { room: 'default' })).response).toBe('commandNotFound');
});

test('oneOf varies within a conversation, and repeats between runs', async () => {
  const run = (options) =>
    talk(createBot({ responses: { commands: '.', say: { oneOf: [...'abc'] } }, ...options }), [...'x'.repeat(30)]);
  const first = await run();
  expect(new Set(first)).toEqual(new Set('abc'));
  expect(await run()).toEqual(first);
  expect(new Set(await run({ random: () => 0.99 }))).toEqual(new Set('c'));
});

test('the log holds message text only when asked to', async () => {
  const logOf = async (logMessages) => {
    const lines = [];
    const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
    await createBot({ responses, chains, logger, logMessages }).listen('ask secret');
    return lines;
  };
  expect(await logOf(true)).toMatchObject([{ response: 'ask', message: 'ask secret' }]);
  const quiet = await logOf(undefined);
  expect(quiet).toMatchObject([{ response: 'ask' }]);
  expect(JSON.stringify(quiet)).not.toContain('secret');
});

test('a listener that throws does not fail the turn', async () => {
  const bot = createBot({ responses, chains });
  const warnings = heard(bot, 'warning');
  bot.on('notFound', (turn, { message }) => {
    throw new Error(`bug on ${message}`);
  });
  expect(said(await bot.listen('hm'))).toBe('n=');
  expect(warnings).toMatchObject([{ code: 'LISTENER', message: expect.stringContaining('bug on hm') }]);
});
