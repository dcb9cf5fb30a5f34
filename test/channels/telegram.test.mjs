import { memoryStore } from 'repartee';
import { expect, test } from 'vitest';
import { ada, group, me, message, onTelegram, press } from '../support/telegram.mjs';

test('answers as plain text, and tells the bot who wrote', async () => {
  const { take, api, turns } = await onTelegram({ options: { client: async ({ chat }) => ({ kind: chat.type }) } });
  await take(message('<b>*hi_'));
  expect(api.sent).toEqual([{ chat_id: 1, text: '<b>*hi_' }]);
  expect(turns[0].client).toMatchObject({ platform: 'telegram', name: 'Ada', language: 'en', kind: 'private' });
});

test('keeps a session for each user, chat and topic', async () => {
  const { take, api, turns } = await onTelegram({ options: { groups: 'all' } });
  const inGroup = [{}, { from: { ...ada, id: 2 } }, { is_topic_message: true, message_thread_id: 7 }];
  await take(message('a'));
  for (const more of [...inGroup, { message_thread_id: 8 }]) await take(message('a', { chat: group, ...more }));
  expect(turns.map(({ count }) => count)).toEqual([1, 1, 1, 1, 2]);
  expect(api.sent.map((sent) => sent.message_thread_id)).toEqual([undefined, undefined, undefined, 7, undefined]);
});

test('in a group, answers its commands, mentions and replies, without its name', async () => {
  const { take, texts } = await onTelegram();
  for (const text of ['/go@pizzabot now', '/go', '😀 @PizzaBot, hi']) await take(message(text, { chat: group }));
  await take(message('yes', { chat: group, reply_to_message: { from: me } }));
  expect(texts()).toEqual(['/go now', '/go', '😀 hi', 'yes']);
});

test('passes on what is not its own', async () => {
  const { take, passed, turns } = await onTelegram();
  const updates = [
    ...['chatter', '/go@OtherPizzaBot', '@PizzaBot2 hi'].map((text) => message(text, { chat: group })),
    message('a', { chat: group, reply_to_message: { from: me, forum_topic_created: {} } }),
    message('a', { from: { ...ada, is_bot: true } }),
    message(undefined, { photo: [] }),
    { update_id: 0, edited_message: message('a').message },
    { update_id: 0, callback_query: { id: '1', from: ada, data: 'theirs' } },
  ];
  for (const update of updates) await take(update);
  expect([passed, turns]).toEqual([updates, []]);
});

test('a press sends the whole text once, after a restart too', async () => {
  const buttons = ['Yes', 'я'.repeat(40), 'long '.repeat(60) + 'end'];
  const before = await onTelegram({ menu: { text: 'Pick', buttons } });
  await before.take(message('menu'));
  const { take, api, texts } = await onTelegram();
  const presses = buttons.map((_, index) => press(before.api.sent[0], index));
  for (const update of presses) await take(update);
  expect(api.acknowledged).toHaveLength(3);
  api.refuse = (method) => method === 'answerCallbackQuery';
  await take(presses[0]);
  await take(press(before.api.sent[0], 0));
  expect(texts()).toEqual([...buttons, 'Yes']);
});

test('splits long texts between characters, and large keyboards', async () => {
  const text = 'a' + '👍🏽'.repeat(2500);
  const buttons = Array.from({ length: 130 }, (_, index) => `b${index}`);
  const { take, api, texts } = await onTelegram({ menu: { text, buttons } });
  await take(message('menu'));
  expect(texts().join('')).toBe(`${text}…`);
  expect(texts()[1].startsWith('👍')).toBe(true);
  expect(api.sent.map((sent) => sent.reply_markup?.inline_keyboard.length)).toEqual([undefined, undefined, 100, 30]);
});

test('a redelivery is answered once: at the same time, much later or in another process', async () => {
  const store = memoryStore();
  const [one, other] = [await onTelegram({ store }), await onTelegram({ store })];
  const update = message('a');
  await Promise.all([one.take(update), one.take(update)]);
  await other.take(update);
  // More turns than a session remembers.
  for (let count = 0; count < 110; count++) await one.take(message('b'));
  await one.take(update);
  expect([one.texts().filter((text) => text === 'a'), other.texts()]).toEqual([['a'], []]);
});

test('a redelivery sends what could not be sent', async () => {
  const { take, api, texts, turns } = await onTelegram({ menu: ['one', 'two', 'three'] });
  const update = message('menu');
  api.refuse = (_, { text }) => text === 'two';
  await expect(take(update)).rejects.toThrow('refused');
  api.refuse = () => false;
  await take(update);
  expect([texts(), turns.length]).toEqual([['one', 'two', 'three'], 1]);
});

test('a failing turn reaches grammY', async () => {
  const { take } = await onTelegram();
  await expect(take(message('fail'))).rejects.toMatchObject({ error: { code: 'ERR_HANDLER_FAILED' } });
});

test("answers a channel's direct messages and presses in the reader's topic", async () => {
  const { take, api } = await onTelegram({ menu: { text: 'Pick', buttons: ['One'] } });
  const direct = { chat: { ...group, is_direct_messages: true }, direct_messages_topic: { topic_id: 41, user: ada } };
  await take(message('menu', direct));
  await take(press(api.sent[0], 0, direct));
  expect(api.sent.map((sent) => [sent.text, sent.direct_messages_topic_id])).toEqual([
    ['Pick', 41],
    ['One', 41],
  ]);
});

test.each([
  [
    'bytes of callback data',
    64,
    (n) => ['a'.repeat(n - 'rp1:'.length)],
    ([[first]]) => first.callback_data.endsWith('a'),
  ],
  ['buttons in a keyboard', 100, (n) => Array(n).fill('a'), (_, posts) => posts === 1],
  [
    'bytes in a keyboard',
    8000,
    (n) => [4000, n - 4000].map((size) => 'a'.repeat(size - 'rp1#0'.length)),
    (_, posts) => posts === 1,
  ],
])('%s: %i', async (_, limit, buttonsOf, fits) => {
  for (const n of [limit, limit + 1]) {
    const { take, api } = await onTelegram({ menu: { text: 'Pick', buttons: buttonsOf(n) } });
    await take(message('menu'));
    expect(fits(api.sent.at(-1).reply_markup.inline_keyboard, api.sent.length)).toBe(n === limit);
  }
});
