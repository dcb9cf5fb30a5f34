import fc from 'fast-check';
import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';

const respond = (intents) => intents.map(([name, examples]) => ({ name, examples, say: name }));
const botOf = (intents, rest = {}) =>
  createBot({ classifiers: [{ use: 'naive-bayes' }], responses: respond(intents), ...rest });
const answer = async (bot, text) => (await bot.listen(text)).response;

const hours = ['hours', ['when do you open', 'are you there on sundays']];
const refund = ['refund', ['refund my order', 'can i get a refund', 'money back please']];
const publish = ['publish', ['publish my app', 'how do i publish an app']];
const all = [hours, refund, publish];

describe.each([
  ['alone', (intent) => [intent]],
  ['beside one other', (intent) => [intent, intent === hours ? refund : hours]],
  ['beside two others', () => all],
])('an intent %s', (_, among) => {
  test.each([
    ['are you open', hours],
    ['When are you open on Sunday?', hours],
    ['i want a refnud', refund],
    ['publishing apps', publish],
  ])('answers %j', async (text, intent) => {
    const turn = await botOf(among(intent)).listen(text);
    expect(turn).toMatchObject({ response: intent[0], via: 'classifier', classifier: 'naive-bayes' });
  });

  test.each([
    ['qwpzmx vvkt', hours],
    ['', hours],
    ['???', hours],
    ['🙂', hours],
    ['constructor', hours],
    ['__proto__', hours],
    ['are you a robot', hours],
    ['i want a pizza', refund],
    ['who published that novel', publish],
  ])('rejects %j', async (text, intent) => {
    expect(await answer(botOf(among(intent)), text)).toBe('commandNotFound');
  });
});

test('the best guess comes first even below the threshold', async () => {
  const [best, ...others] = await botOf(all).classify('who published that novel');
  expect(best.label).toBe('publish');
  expect(best.value).toBeLessThan(0.5);
  expect(others.map(({ value }) => value < best.value)).toEqual([true, true]);
});

test('the order of examples and intents changes nothing', async () => {
  const intents = [...all, ['twin', hours[1]]];
  const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
  const reordered = shuffled(intents).chain((order) =>
    fc.tuple(...order.map(([name, examples]) => fc.tuple(fc.constant(name), shuffled(examples)))),
  );
  const text = 'can you open my app on sunday';
  const expected = await botOf(intents).classify(text);
  const property = fc.asyncProperty(reordered, async (order) => {
    expect(await botOf(order).classify(text)).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('a long message does not underflow', async () => {
  expect(await answer(botOf(all), 'refund my order '.repeat(250))).toBe('refund');
});

test("JavaScript's own words are ordinary labels and examples", async () => {
  const bot = botOf([
    ['__proto__', ['constructor']],
    ['constructor', ['__proto__ toString']],
  ]);
  expect(await answer(bot, 'constructor')).toBe('__proto__');
  expect(await answer(bot, '__proto__')).toBe('constructor');
});

test('examples may be function words or emoji, and wordless ones do no harm', async () => {
  const bot = botOf([
    ['who', ['who are you']],
    ['thanks', ['👍', 'thanks']],
    ['puzzled', ['???']],
  ]);
  expect(await answer(bot, 'Who are you?')).toBe('who');
  expect(await answer(bot, '👍🏽')).toBe('thanks');
  expect(await answer(bot, '???')).toBe('commandNotFound');
});

test('an intent with one example is not drowned by one with many', async () => {
  const things = 'shoes hat coat book lamp desk chair phone kettle mirror'.split(' ');
  const bot = botOf([
    ['track', things.map((thing) => `where is my ${thing} order`)],
    ['cancel', ['cancel my order']],
  ]);
  expect(await answer(bot, 'please cancel the order')).toBe('cancel');
});

test('examples on commandNotFound teach what to reject', async () => {
  expect(await answer(botOf([hours]), 'do you open bank accounts')).toBe('hours');
  const taught = botOf([hours, ['commandNotFound', ['do you open an account at the bank']]]);
  expect(await answer(taught, 'do you open bank accounts')).toBe('commandNotFound');
  expect(await answer(taught, 'are you open')).toBe('hours');
});

test.each([
  ['es', ['quiero cancelar mi pedido', 'dónde está la tienda'], 'cancelen los pedidos', 'me gusta el fútbol'],
  ['zh', ['我要申请退款', '你们几点开门'], '怎么申请退款', '今天天气很好'],
  ['ja', ['注文をキャンセルしたい', '営業時間を教えて'], '注文のキャンセル', '猫が好き'],
  ['th', ['ขอคืนเงินค่าน้ำ', 'ร้านเปิดกี่โมง'], 'อยากคืนเงิน', 'แมวชอบปลา'],
  ['sw', ['nataka kurudishiwa pesa', 'mnafungua saa ngapi'], 'kurudishiwa pesa zangu', 'mvua inanyesha'],
])('language %s', async (language, [first, second], near, far) => {
  const bot = botOf(
    [
      ['first', [first]],
      ['second', [second]],
    ],
    { language },
  );
  expect(await answer(bot, near)).toBe('first');
  expect(await answer(bot, far)).toBe('commandNotFound');
});

test('a chain is classified among its own responses', async () => {
  const confirm = respond([
    ['yes', ['yes please', 'go ahead']],
    ['no', ['no thanks', 'keep it']],
  ]);
  const bot = botOf([], {
    responses: [...respond([hours]), { name: 'cancel', examples: ['cancel my order'], say: 'Sure?', next: 'confirm' }],
    chains: { confirm: { responses: confirm } },
  });
  const answers = [];
  for (const text of ['go ahead', 'cancel the order', 'are you open', 'ok go ahead'])
    answers.push(await answer(bot, text));
  expect(answers).toEqual(['commandNotFound', 'cancel', 'commandNotFound', 'yes']);
});

test('more smoothing brings the runner-up closer, and mistakes in options are named', async () => {
  const classify = async (options) =>
    botOf(all, { classifiers: [{ use: 'naive-bayes', ...options }] }).classify('refund my app');
  expect((await classify({ smoothing: 1 }))[1].value).toBeGreaterThan((await classify({}))[1].value);
  await expect(classify({ alpha: 1 })).rejects.toThrow('no option "alpha"');
  await expect(classify({ smoothing: 0 })).rejects.toThrow('must be a number');
});
