import fc from 'fast-check';
import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';

const botOf = (responses, options = {}, rest = {}) =>
  createBot({ classifiers: [{ use: 'keywords', ...options }], responses, ...rest });
const answer = async (bot, text) => (await bot.listen(text)).response;
const hears = async (keyword, text, options, rest) =>
  (await answer(botOf([{ name: 'hit', keywords: [[keyword]], say: 'Hit.' }], options, rest), text)) === 'hit';

describe('scores', () => {
  const responses = [
    {
      name: 'hours',
      keywords: [
        ['open', 'close'],
        ['when', 'time'],
      ],
      say: 'Noon.',
    },
    { name: 'track', keywords: [['where'], ['my'], ['order']], say: 'On its way.' },
  ];

  test('a full match answers', async () => {
    expect(await botOf(responses).listen('What time do you close?')).toMatchObject({
      response: 'hours',
      via: 'classifier',
      classifier: 'keywords',
      confidence: 1,
    });
  });

  test('a slot counts once, and zero scores are dropped', async () => {
    expect(await botOf(responses).classify('open close open')).toMatchObject([{ label: 'hours', value: 0.5 }]);
  });

  test('two slots of three reach the default threshold, one of two does not', async () => {
    expect(await answer(botOf(responses), 'my order')).toBe('track');
    expect(await answer(botOf(responses), 'open')).toBe('commandNotFound');
    expect(await answer(botOf(responses, { threshold: 0.5 }), 'open')).toBe('hours');
  });

  test('equal scores go to more slots, then to list order', async () => {
    const bot = botOf([
      { name: 'z', keywords: [['card']], say: 'z' },
      { name: 'a', keywords: [['lost']], say: 'a' },
      { name: 'both', keywords: [['card'], ['lost']], say: 'both' },
    ]);
    expect((await bot.classify('lost card')).map(({ label }) => label)).toEqual(['both', 'z', 'a']);
  });

  test('the index agrees with a plain scan', async () => {
    const phrase = (maxLength) =>
      fc.array(fc.constantFrom('a', 'ab', 'b', 'c'), { minLength: 1, maxLength }).map((words) => words.join(' '));
    const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(some(some(some(phrase(3)))), phrase(6), async (lists, text) => {
      const bot = botOf(lists.map((keywords, index) => ({ name: `r${index}`, keywords, say: 'x' })));
      const filled = (slot) => slot.some((keyword) => ` ${text} `.includes(` ${keyword} `));
      const expected = lists
        .map((slots, index) => [`r${index}`, slots.filter(filled).length / slots.length])
        .filter(([, value]) => value > 0);
      expect(new Map((await bot.classify(text)).map(({ label, value }) => [label, value]))).toEqual(new Map(expected));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test.each([
  ['hi', 'HI!'],
  ['credit card', 'my Credit\u00a0 card'],
  ['credit card', 'a credit-card'],
  ["i'm done", 'I’m done'],
  ['café', 'un cafe\u0301'],
  ['straße', 'STRASSE'],
  ['istanbul', 'İstanbul'],
  ['hôtel', 'l’hôtel'],
  ['order', "my order's late"],
  ['退款', '我要退款'],
  ['iphone', '我的iPhone坏了'],
  ['คืนเงิน', 'ขอคืนเงินครับ'],
  ['c++', 'I write C++.'],
  ['007', 'agent 007'],
  ['👍', 'ok👍🏽'],
  ['❤️', 'I ❤ it'],
  ['constructor', 'constructor'],
  ['__proto__', 'a __proto__ b'],
])('%s is found in %s', async (keyword, text) => {
  expect(await hears(keyword, text)).toBe(true);
});

test.each([
  ['hi', 'while you wait'],
  ['eat', 'weather'],
  ['sí', 'así'],
  ['turn', 'turned'],
  ['can', "I can't"],
  ['s', "it's big"],
  ['credit card', 'card credit'],
  ['c++', 'plain c'],
  ['007', 'agent 7'],
  ['007', '10070'],
  ['退款', '退货付款'],
  ['🇸🇪', '🇪🇸🇪🇸'],
  ['hi', 'constructor'],
  ['hi', ''],
])('%s is not found in %s', async (keyword, text) => {
  expect(await hears(keyword, text)).toBe(false);
});

describe('options', () => {
  test('stem follows the language', async () => {
    expect(await hears('turn', 'turned', { stem: true })).toBe(true);
    expect(await hears('cancelar', 'cancelado', { stem: true }, { language: 'pt-BR' })).toBe(true);
    expect(await hears('turn', 'turned', { stem: true }, { language: 'sw' })).toBe(false);
  });

  test('mistakes are named', async () => {
    await expect(hears('a', 'a', { stemm: true })).rejects.toThrow('no option "stemm"');
    await expect(hears('a', 'a', { stem: 'maybe' })).rejects.toThrow('true or false');
  });
});

describe('chains', () => {
  test('two parents read one named list', async () => {
    const parents = ['kitchen', 'bedroom'].map((name) => ({ name, keywords: [[name], ['lights']], read: 'switch' }));
    const leaves = ['on', 'off'].map((name) => ({ name, keywords: [['turn'], [name]], say: name }));
    const bot = botOf(parents, {}, { chains: { switch: { responses: leaves } } });
    expect((await bot.listen('turn the kitchen lights on')).path).toEqual(['kitchen', 'on']);
    expect((await bot.listen('turn off the bedroom lights')).path).toEqual(['bedroom', 'off']);
    expect(await answer(bot, 'are the bedroom lights turned off')).toBe('commandNotFound');
  });

  test('a chain hears only its own keywords', async () => {
    const bot = botOf(
      [{ name: 'order', keywords: [['pizza']], say: 'Size?', next: 'size' }],
      {},
      {
        chains: { size: { responses: [{ name: 'large', keywords: [['large', 'big']], say: 'Large.' }] } },
      },
    );
    const answers = [];
    for (const text of ['big', 'pizza', 'pizza', 'a big pizza']) answers.push(await answer(bot, text));
    expect(answers).toEqual(['commandNotFound', 'order', 'commandNotFound', 'large']);
  });
});
