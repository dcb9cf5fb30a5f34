import { createBot } from 'repartee';
import { expect, test } from 'vitest';
import { said } from '../support/bots.mjs';

const lost = { name: 'lost', title: 'Lost card', keywords: [['card', 'stolen']], say: 'lost: {{ message }}' };
const order = { name: 'order', title: 'Order a card', keywords: 'card', say: 'order: {{ message }}' };
const hours = { name: 'hours', commands: 'open', say: 'Noon.' };
const start = (more) => createBot({ clarify: true, responses: [lost, order, hours], ...more });

test('two close candidates give a question, only when clarify is set', async () => {
  expect(await start().listen('my card')).toMatchObject({
    response: 'clarify',
    replies: [{ text: 'Which do you mean?', buttons: ['Lost card', 'Order a card'] }],
  });
  expect((await start().listen('stolen')).response).toBe('lost');
  expect((await start({ clarify: false }).listen('my card')).response).toBe('lost');
});

test.each([
  ['Order a card', 'order: my card'],
  ['lost card!', 'lost: my card'],
  ['1', 'lost: my card'],
  ['2.', 'order: my card'],
  ['the second one', 'order: my card'],
  ['one', 'lost: my card'],
  ['ordering', 'order: my card'],
  ['I would like to order something', 'order: my card'],
  ['somebody has stolen it', 'lost: my card'],
  ['are you open', 'Noon.'],
  ['not lost', ''],
  ['3', ''],
])('the answer %j gives %j, and ends the question', async (answer, reply) => {
  const bot = start();
  await bot.listen('my card');
  expect(said(await bot.listen(answer))).toBe(reply);
  expect((await bot.listen('1')).via).toBe('none');
});

test('the margin decides what is close', async () => {
  const scores = [
    { label: 'lost', value: 0.9 },
    { label: 'order', value: 0.6 },
  ];
  const plugins = { name: 'fixed', create: () => ({ classify: () => scores }) };
  expect((await start({ plugins }).listen('x')).response).toBe('lost');
  expect(said(await start({ plugins, clarify: { say: 'Eh?', margin: 0.4 } }).listen('x'))).toBe('Eh?');
});

test('a question from a read chain keeps its path and captures, and runs the outer response once', async () => {
  const outer = { name: 'bank', commands: '(?<bank>acme)', set: { n: '{{ vars.n | plus: 1 }}' }, read: [lost, order] };
  const bot = start({ responses: outer });
  await bot.listen('acme card');
  expect(await bot.listen('2')).toMatchObject({
    path: ['bank', 'order'],
    captures: { bank: 'acme' },
    vars: { n: '1' },
  });
});

test('a question lapses after the timeout', async () => {
  let now = 0;
  const bot = start({ timeout: '1m', clock: () => now });
  await bot.listen('my card');
  now = 61_000;
  expect((await bot.listen('1')).via).toBe('none');
});
