import { createBot } from 'repartee';
import { bayesWeights, createStemmer, defineClassifier, learnFromExamples } from 'repartee/plugin';
import { expect, test } from 'vitest';

let set;
const spy = defineClassifier({
  name: 'spy',
  create: (intents, _, host) =>
    learnFromExamples(intents, host, {
      version: '1',
      train: (given) => ({ weights: bayesWeights((set = given)) }),
      prior: (label, { client }) => (label === client.favourite ? 50 : 0),
    }),
});
const responses = [
  { name: 'refund', examples: ['refund my order', 'refund', 'order 12345'], say: 'ok' },
  { name: 'none', keywords: ['nothing'], say: 'ok' },
  { name: 'hours', examples: ['when do you open my shop'], say: 'ok' },
];
const bot = await createBot({ classifiers: [], responses }).use(spy).ready();
const classify = (word) => bot.classify(`${word} today`);

test('intents without examples are left out, and the rest sorted', () => {
  expect(set.labels).toEqual(['hours', 'refund']);
});

test('examples have length 1', () => {
  for (const { values } of set.examples.flat()) expect(Math.hypot(...values)).toBeCloseTo(1);
});

test('unseen words lower the value', async () => {
  expect((await classify('refund zzzz qqqq'))[0].value).toBeLessThan((await classify('refund'))[0].value);
});

test('a prior can change the winner', async () => {
  expect((await bot.classify('my order'))[0].label).toBe('refund');
  expect((await bot.classify('my order', { favourite: 'hours' }))[0].label).toBe('hours');
});

test.each(['refnud', 'refud', 'reffund', 'refumd'])('%s is read as the known word', async (typo) => {
  expect(await classify(typo)).toEqual(await classify('refund'));
});

test.each([
  ['defund', 'refund'],
  ['rfeumd', 'refund'],
  ['ship', 'shop'],
  ['12346', '12345'],
])('%s is not read as %s', async (word, known) => expect(await classify(word)).not.toEqual(await classify(known)));

test('totals agree with a plain sum', () => {
  const valueOf = ({ ids, values }, id) => values[ids.indexOf(id)] ?? 0;
  set.examples.forEach((vectors, intent) => {
    for (let id = 0; id < set.featureCount; id++) {
      const plain = vectors.reduce((sum, vector) => sum + valueOf(vector, id), 0);
      expect(valueOf(set.totals[intent], id)).toBeCloseTo(plain, 5);
    }
  });
});

test.each([
  ['en-GB', 'orders', 'order'],
  ['DE', 'bestellungen', 'bestell'],
  ['pt_BR', 'pedidos', 'ped'],
  ['constructor', 'orders', 'orders'],
])('language %s stems %s to %s', (language, word, stem) => {
  expect(createStemmer(language)(word)).toBe(stem);
});
