import { expect, test } from 'vitest';
import { mistakesIn, said, talk, yamlBot } from '../support/bots.mjs';

const STEPS = `
responses:
  - name: refund
    commands: '(?<id>\\d+)'
    say: Checking.
    steps:
      - { action: find }
      - { when: vars.order, set: { paid: '{{ vars.order }}' }, say: 'Paid {{ vars.paid }}.' }
      - { when: not vars.order, say: None. }
chains:
  other: [{ commands: x, say: X. }]
`;

function find({ captures, vars, say }) {
  say('Looked.');
  vars.order = captures.id === '1' ? 'one' : null;
  return captures.id === '9' ? 'other' : undefined;
}

test('steps run in order, each seeing what the one before did, until an action redirects', async () => {
  const bot = await yamlBot(STEPS, { actions: { find } });
  expect(await talk(bot, ['1', '2', '9', 'x'])).toEqual([
    'Checking. | Looked. | Paid one.',
    'Checking. | Looked. | None.',
    'Checking. | Looked.',
    'X.',
  ]);
});

test('a step has no `next`, and a form does not inherit', async () => {
  const yaml = 'responses: [{ steps: [{ next: end }] }]\nchains: { f: { inherit: true, slots: { a: { ask: A? } } } }';
  expect(await mistakesIn(yaml)).toEqual([
    expect.stringMatching(/^1:25 unknown key "next"/),
    expect.stringMatching(/cannot inherit/),
  ]);
});

const INHERIT = `
responses:
  - { name: order, examples: [I want a pizza, order a pizza, one pizza please], say: Drink?, next: drink }
  - { name: book, phrases: book a table, next: table }
  - { name: hours, examples: [when do you close, what are your opening hours], say: Ten. }
  - { name: help, phrases: help, anywhere: true, say: Helping. }
  - name: choose
    examples: ['give me a [cola](drink)', 'give me a [beer](drink)', 'I will have a [juice](drink)']
    phrases: just {drink}
    when: false
  - { name: commandNotFound, say: Pardon? }
chains:
  drink:
    inherit: true
    responses: [{ name: choose, say: 'One {{ captures.drink }}.' }]
  table: { slots: { guests: { type: number, ask: How many? } } }
`;

test.each([
  [['give me a cola'], 'One cola.', null],
  [['just water'], 'One water.', null],
  [['help', 'zzz', 'give me a beer'], 'One beer.', null],
  [['when do you close'], 'Ten.', null],
  [['when do you close', 'give me a cola'], 'Pardon?', null],
  [['book a table'], 'How many?', 'table'],
])('in a chain that inherits, %j ends with "%s"', async (messages, text, chain) => {
  const bot = await yamlBot(INHERIT);
  await talk(bot, ['I want a pizza', ...messages.slice(0, -1)]);
  const turn = await bot.listen(messages.at(-1));
  expect([said(turn), turn.chain]).toEqual([text, chain]);
});

test('a triggered response opens its chain from inside another, which then carries on', async () => {
  const bot = await yamlBot(INHERIT);
  await bot.listen('book a table');
  expect((await bot.trigger('order')).chain).toBe('drink');
  expect(said(await bot.listen('just water'))).toBe('One water. | How many?');
});
