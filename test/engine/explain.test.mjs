import { createBot, memoryStore } from 'repartee';
import { expect, test } from 'vitest';
import { heard, said, yamlBot } from '../support/bots.mjs';

const yaml = String.raw`responses:
  - { name: vip, commands: order, when: client.vip }
  - name: track
    commands: [nothing, 'order (?<id>\d+)']
    set: { id: '{{ captures.id }}' }
    action: ship
    next: form
  - { name: hours, keywords: [when, open] }
chains:
  form:
    slots:
      a: { type: boolean, ask: A? }
      b: { type: email, ask: B?, validate: ship }
`;

test('explain gives the rule and its line, runs no action and saves nothing', async () => {
  const store = memoryStore();
  let calls = 0;
  const bot = await yamlBot(yaml, { store, actions: { ship: () => void calls++ } });
  const turns = heard(bot, 'turn');
  expect(await bot.explain('when is order 42')).toMatchObject({
    response: 'track',
    vars: { id: '42' },
    from: 'default',
    to: 'form.a',
    skippedActions: ['track'],
    steps: [
      {
        rule: { kind: 'command', source: 'order (?<id>\\d+)', place: { line: 4, column: 25 } },
        captures: { id: '42' },
        passedOver: [{ response: 'vip', when: 'client.vip' }],
        classifiers: [
          { name: 'keywords', threshold: 0.6, scores: [{ label: 'hours', value: 0.5 }], decided: false },
          { name: 'naive-bayes', scores: [] },
        ],
      },
    ],
  });
  expect([calls, store.size, turns]).toEqual([0, 0, []]);

  await bot.listen('order 1');
  const { steps, from, to } = await bot.explain('yes, a@b.example');
  expect([from, to, steps[0].slots, calls]).toEqual(['form.a', 'default', { a: true, b: 'a@b.example' }, 1]);
});

const counter = { commands: '.', set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' };

test("a repeated messageId gives that user's earlier turn, and runs nothing", async () => {
  const bot = createBot({ responses: counter });
  const turns = heard(bot, 'turn');
  const send = (userId, messageId) => bot.listen('x', { userId, messageId });
  const [first, , again, other] = await Promise.all([send('a', 0), send('a', 1), send('a', '0'), send('b', 0)]);
  expect(again).toEqual(first);
  expect([first.repeated, again.repeated, other.repeated, turns.length]).toEqual([undefined, true, undefined, 3]);
  expect(said(await send('a'))).toBe('3');
  await expect(send('a', {})).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
});

test('remembered turns are bounded, and do not count toward the session limit', async () => {
  const bot = createBot({ responses: counter, limits: { sessionSize: 100 } });
  for (let messageId = 0; messageId <= 100; messageId++) await bot.listen('x', { messageId });
  expect([said(await bot.listen('x', { messageId: 1 })), said(await bot.listen('x', { messageId: 0 }))]).toEqual([
    '2',
    '102',
  ]);
});

test('a turn that failed may be sent again, and every lock is let go', async () => {
  const store = memoryStore();
  let held = 0;
  let failing = true;
  store.lock = (key) => {
    held++;
    return { record: store.get(key), commit: (...args) => (held--, store.set(key, ...args)), release: () => held-- };
  };
  const bot = createBot({ responses: { ...counter, action: () => failing && JSON.parse('{') }, store });
  await expect(bot.listen('x', { messageId: 1 })).rejects.toThrow();
  failing = undefined;
  expect(said(await bot.listen('x', { messageId: 1 }))).toBe('1');
  await bot.listen('x', { messageId: 1 });
  store.set('default', 'damaged', 1e6);
  await expect(bot.listen('x')).rejects.toMatchObject({ code: 'ERR_SESSION_DAMAGED' });
  expect(held).toBe(0);
});
