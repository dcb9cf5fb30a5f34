import { createBot, memoryStore } from 'repartee';
import { expect, test } from 'vitest';
import { gate, heard, said, talk } from '../support/bots.mjs';

const count = { name: 'count', commands: '^count', set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' };
const botWith = (action, more) =>
  createBot({
    responses: [count, { name: 'act', commands: '^act', set: { n: 'spoilt' }, action, next: 'other' }],
    chains: { other: [{ name: 'inner', commands: '.' }], third: [] },
    ...more,
  });

test('a handler that throws rejects, saves nothing, and frees the next turn', async () => {
  const cause = new Error('no database');
  const bot = botWith(() => Promise.reject(cause));
  const errors = heard(bot, 'error');
  const [, failed, next] = await Promise.allSettled(['count', 'act', 'count'].map((text) => bot.listen(text)));
  expect(failed.reason).toMatchObject({ code: 'ERR_HANDLER_FAILED', cause, message: expect.stringContaining('"act"') });
  expect(said(next.value)).toBe('2');
  expect(errors).toEqual([failed.reason]);
});

test('a handler that outlasts its limit is aborted, and its late changes are not kept', async () => {
  let context;
  const bot = botWith((given) => new Promise(() => (context = given)), { limits: { handlerTime: 20 } });
  await expect(bot.listen('act')).rejects.toMatchObject({ code: 'ERR_HANDLER_TIMEOUT' });
  expect(context.signal.aborted).toBe(true);
  context.vars.n = 50;
  expect(said(await bot.listen('count'))).toBe('1');
});

test.each([
  [undefined, 'other'],
  [true, 'other'],
  ['third', 'third'],
  ['end', null],
  ['stay', null],
  [false, null],
  [[], null],
  [[{ name: 'x' }], 'act'],
])('returning %j leads to %s', async (result, chain) => {
  expect((await botWith(async () => result).listen('act')).chain).toBe(chain);
});

test.each([
  [() => 'thrid', 'ERR_HANDLER_RESULT', 'Did you mean "third"?'],
  [() => 'read', 'ERR_HANDLER_RESULT', 'has no `read`'],
  [() => [{ comands: 'x' }], 'ERR_HANDLER_RESULT', 'Did you mean "commands"?'],
  [({ vars }) => void (vars.seen = new Set()), 'ERR_SESSION_NOT_JSON', '"seen" holds a Set'],
  [({ vars }) => void (vars.count += 1), 'ERR_SESSION_NOT_JSON', '"count" is NaN'],
  [({ vars }) => void (vars.self = vars), 'ERR_SESSION_NOT_JSON', 'circular'],
  [({ vars }) => void (vars.big = 'x'.repeat(70_000)), 'ERR_SESSION_TOO_LARGE', '"big"'],
  ['missing', 'ERR_UNKNOWN_ACTION', 'no action "missing"'],
  ['constructor', 'ERR_UNKNOWN_ACTION', 'no action "constructor"'],
])('mistake %# is refused by name', async (action, code, words) => {
  await expect(botWith(action).listen('act')).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test("returning 'read' reads the responseList", async () => {
  const responseList = [
    { name: 'leaf', commands: [/b/], response: ({ bot, say }) => say(`${bot.responseList.length}`) },
  ];
  const response = ({ bot }) => (bot.message.includes('!') ? 'read' : undefined);
  const bot = createBot({ responseList: [{ name: 'top', commands: [/a/], response, responseList }, { name: 'pad' }] });
  expect(await bot.listen('ab!')).toMatchObject({ path: ['top', 'leaf'], replies: [{ text: '1' }] });
  expect((await bot.listen('ab')).path).toEqual(['top']);
});

test("a list made at run time keeps its closure and its maker's name, until the process ends", async () => {
  const store = memoryStore();
  const ask = ({ client, vars }) => {
    vars.asked = true;
    const list = [
      { name: 'who', keywords: 'who', action: ({ say }) => say(client.userId) },
      { name: 'commandNotFound', response: () => list },
    ];
    return list;
  };
  const start = () => createBot({ responses: [{ name: 'ask', commands: 'ask', action: ask }], store });
  const bot = start();
  for (const userId of ['a', 'b', 'c']) await bot.listen('ask', { userId });
  expect((await bot.listen('hm', { userId: 'a' })).chain).toBe('ask');
  expect(await talk(bot, ['who', 'who'], { userId: 'a' })).toEqual(['a', '']);
  expect(await talk(bot, ['who'], { userId: 'b' })).toEqual(['b']);

  const restarted = start();
  const warnings = heard(restarted, 'warning');
  expect(await restarted.listen('who', { userId: 'c' })).toMatchObject({ chain: null, vars: { asked: true } });
  expect(warnings).toMatchObject([{ code: 'CHAIN_LOST' }]);
});

test('users do not wait for each other, and see only their own client and vars', async () => {
  const slow = gate();
  const bot = botWith(async ({ client, vars, say }) => {
    vars.me = client.userId;
    if (client.userId === 'slow') await slow.opened;
    say(`${client.userId} ${vars.me}`);
  });
  const waiting = bot.listen('act', { userId: 'slow' });
  expect(said(await bot.listen('act', { userId: 'quick' }))).toBe('quick quick');
  slow.open();
  expect(said(await waiting)).toBe('slow slow');
});

test("one user's five messages at once are five turns in order", async () => {
  const action = async ({ vars, bot }) => {
    const before = vars.log ?? '';
    await new Promise((resolve) => setTimeout(resolve, 10 - 2 * Number(bot.message)));
    vars.log = before + bot.message;
  };
  const bot = createBot({ responses: { commands: '.', action } });
  const turns = await Promise.all([...'12345'].map((text) => bot.listen(text, { userId: 0 })));
  expect(turns.map((turn) => turn.vars.log)).toEqual(['1', '12', '123', '1234', '12345']);
});

test('close finishes turns under way and refuses new ones', async () => {
  const slow = gate();
  const order = [];
  const store = Object.assign(memoryStore(), { close: () => order.push('store') });
  const bot = botWith(() => slow.opened, { store });
  bot.on('turn', () => order.push('turn'));
  const turn = bot.listen('act');
  const closed = bot.close();
  await expect(bot.listen('count')).rejects.toMatchObject({ code: 'ERR_CLOSED' });
  slow.open();
  await Promise.all([turn, closed]);
  expect(order).toEqual(['turn', 'store']);
});

test('a copy of the context keeps the signal, and a late say gives a warning', async () => {
  let copy;
  let signal;
  const action = (context) => void ([copy, signal] = [{ ...context }, context.signal]);
  const warnings = [];
  const bot = createBot({ responses: [{ commands: ['a'], action }] }, { onWarning: ({ code }) => warnings.push(code) });
  const turn = await bot.listen('a');
  expect(copy.signal).toBe(signal);
  copy.say('late');
  expect([turn.replies, warnings]).toEqual([[], ['LATE_SAY']]);
});
