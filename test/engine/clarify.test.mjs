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

/** A bot whose classifier gives these values to "hmm", and nothing to any other message. */
function guessing(values, more) {
  const scores = Object.entries(values).map(([label, value]) => ({ label, value }));
  const plugins = { name: 'fixed', create: () => ({ classify: (text) => (text.includes('hmm') ? scores : []) }) };
  return start({ plugins, ...more });
}

test('a near miss offers the best guesses, and is not understood', async () => {
  const bot = guessing({ lost: 0.45, order: 0.3, hours: 0.2 });
  const missed = [];
  bot.on('notFound', (_, { message }) => missed.push(message));
  expect(await bot.listen('hmm')).toMatchObject({
    response: 'clarify',
    via: 'none',
    replies: [{ buttons: ['Lost card', 'Order a card', 'hours'] }],
  });
  expect(said(await bot.listen('the third'))).toBe('Noon.');
  expect(missed).toEqual(['hmm']);
});

test.each([
  ['yes', 'lost: hmm'],
  ['yeah, that one please', 'lost: hmm'],
  ['no', ''],
  ['ok, when do you open', 'Noon.'],
  ['I lost track of time', ''],
])('the answer %j to a single guess gives %j', async (answer, reply) => {
  const bot = guessing({ lost: 0.45, order: 0.01 });
  expect((await bot.listen('hmm')).replies).toEqual([{ text: 'Did you mean this?', buttons: ['Lost card'] }]);
  expect(said(await bot.listen(answer))).toBe(reply);
});

test('nothing is offered under the floor, or in place of a form asking again', async () => {
  expect((await guessing({ lost: 0.05 }).listen('hmm')).response).toBe('commandNotFound');
  expect((await guessing({ lost: 0.45 }, { clarify: { floor: 1 } }).listen('hmm')).response).toBe('commandNotFound');
  const responses = [
    { ...lost, anywhere: true },
    { ...hours, next: 'form' },
  ];
  const chains = { form: { slots: { n: { type: 'number', ask: 'How many?', invalid: 'A number.' } }, done: 'Done.' } };
  const bot = guessing({ lost: 0.45 }, { responses, chains });
  await bot.listen('open');
  expect((await bot.listen('hmm')).replies).toEqual([{ text: 'A number.' }, { text: 'How many?' }]);
});

test('among several sentences, the guesses come last', async () => {
  const bot = guessing({ lost: 0.45 }, { sentences: true });
  expect((await bot.listen('Well hmm. Are you open?')).replies.map(({ text }) => text)).toEqual([
    'Noon.',
    'Did you mean this?',
  ]);
  expect(said(await bot.listen('yes'))).toBe('lost: Well hmm.');
});
