import { createBot } from 'repartee';
import { expect, test } from 'vitest';

const responses = [
  { name: 'refund', examples: ['refund my order', 'can i get a refund'], say: 'ok' },
  { name: 'publish', examples: ['publish my app', 'how do i publish an app'], say: 'ok' },
];

test('more smoothing brings the runner-up closer, and mistakes in options are named', async () => {
  const classify = async (options) =>
    createBot({ responses, classifiers: [{ use: 'naive-bayes', ...options }] }).classify('refund my app');
  expect((await classify({ smoothing: 1 }))[1].value).toBeGreaterThan((await classify({}))[1].value);
  await expect(classify({ alpha: 1 })).rejects.toThrow('no option "alpha"');
  await expect(classify({ smoothing: 0 })).rejects.toThrow('must be a number');
});
