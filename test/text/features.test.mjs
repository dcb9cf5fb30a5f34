import { createStemmer, createTrainingSet, featureTotals } from 'repartee/plugin';
import { expect, test } from 'vitest';

const set = createTrainingSet(
  [
    { label: 'refund', examples: ['refund my order', 'refund', 'order 12345'] },
    { label: 'none', examples: [] },
    { label: 'hours', examples: ['when do you open my shop'] },
  ],
  'en',
);
const length = ({ values }) => Math.hypot(...values);

test('intents without examples are left out, and the rest sorted', () => {
  expect(set.labels).toEqual(['hours', 'refund']);
});

test('examples have length 1, and unseen words shorten a message', () => {
  for (const vector of set.examples.flat()) expect(length(vector)).toBeCloseTo(1);
  expect(length(set.vectorize('refund zzzz qqqq'))).toBeLessThan(0.6);
});

test.each(['refnud', 'refud', 'reffund', 'refumd'])('%s is read as the known word', (typo) => {
  expect(set.vectorize(typo)).toEqual(set.vectorize('refund'));
});

test.each([
  ['defund', 'refund'],
  ['rfeumd', 'refund'],
  ['ship', 'shop'],
  ['12346', '12345'],
])('%s is not read as %s', (word, known) => expect(set.vectorize(word)).not.toEqual(set.vectorize(known)));

test('totals agree with a plain sum', () => {
  const { starts, intents, values } = featureTotals(set);
  set.examples.forEach((vectors, intent) => {
    for (let id = 0; id < set.featureCount; id++) {
      const plain = vectors.reduce((sum, vector) => sum + (vector.values[vector.ids.indexOf(id)] ?? 0), 0);
      const at = intents.subarray(starts[id], starts[id + 1]).indexOf(intent);
      expect(at < 0 ? 0 : values[starts[id] + at]).toBeCloseTo(plain, 5);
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
