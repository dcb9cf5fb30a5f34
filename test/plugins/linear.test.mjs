import { createBot } from 'repartee';
import { expect, test } from 'vitest';

// Every other word is shared, so one small word has to decide.
const things = 'card parcel refund transfer invoice voucher'.split(' ');
const responses = [
  { name: 'came', examples: things.map((thing) => `my ${thing} has arrived`), say: 'ok' },
  { name: 'missing', examples: things.map((thing) => `my ${thing} has not arrived`), say: 'ok' },
];
const classify = (options, text) =>
  createBot({ classifiers: [{ use: 'linear', ...options }], responses }).classify(text);

test.each(['hinge', 'logistic'])('%s loss finds the word that sets two intents apart', async (loss) => {
  for (const [text, label] of [
    ['the parcel has arrived today', 'came'],
    ['the parcel has not arrived today', 'missing'],
  ]) {
    const [best, other] = await classify({ loss }, text);
    expect(best.label).toBe(label);
    expect(other.value).toBeLessThan(best.value / 3);
  }
});

test('among thousands of examples, an intent still learns what sets it apart from its near twin', async () => {
  const word = (number) =>
    [...number.toString(26)].map((digit) => 'b' + 'aeiou'[parseInt(digit, 26) % 5] + digit).join('');
  const pairs = Array.from({ length: 130 }, (_, pair) => word(700 + pair));
  const examplesOf = (text) => Array.from({ length: 20 }, (_, at) => `${text} ${word(2000 + at)}`);
  const many = pairs.flatMap((thing) => [
    { name: `${thing}_came`, examples: examplesOf(`my ${thing} has arrived`), say: 'ok' },
    { name: `${thing}_missing`, examples: examplesOf(`my ${thing} has not arrived`), say: 'ok' },
  ]);
  const bot = createBot({ classifiers: [{ use: 'linear', meanings: false }], responses: many });
  for (const thing of pairs) {
    const [best, other] = await bot.classify(`the ${thing} has arrived today`);
    expect(best.label).toBe(`${thing}_came`);
    expect(other.value).toBeLessThan(best.value / 3);
    expect((await bot.classify(`the ${thing} has not arrived today`))[0].label).toBe(`${thing}_missing`);
  }
});

test('hinge is the default, and logistic is another model', async () => {
  const values = await classify({}, 'card not here');
  expect(await classify({ loss: 'hinge' }, 'card not here')).toEqual(values);
  expect(await classify({ loss: 'logistic' }, 'card not here')).not.toEqual(values);
});

test('mistakes in options are named', async () => {
  await expect(classify({ cost: 1 }, 'card')).rejects.toThrow('no option "cost"');
  await expect(classify({ loss: 'constructor' }, 'card')).rejects.toThrow('"hinge" or "logistic"');
});
