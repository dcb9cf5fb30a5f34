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

test('hinge is the default, and logistic is another model', async () => {
  const values = await classify({}, 'card not here');
  expect(await classify({ loss: 'hinge' }, 'card not here')).toEqual(values);
  expect(await classify({ loss: 'logistic' }, 'card not here')).not.toEqual(values);
});

test('mistakes in options are named', async () => {
  await expect(classify({ cost: 1 }, 'card')).rejects.toThrow('no option "cost"');
  await expect(classify({ loss: 'constructor' }, 'card')).rejects.toThrow('"hinge" or "logistic"');
});
