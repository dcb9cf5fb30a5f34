import fc from 'fast-check';
import { expect, test } from 'vitest';
import { productsOf } from '../../dist/src/learn/meaning/products.js';
import { asRows, dot, meanOf } from '../../dist/src/learn/meaning/vectors.js';
import { whitening } from '../../dist/src/learn/meaning/whitening.js';

const vector = fc
  .array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 })
  .map((all) => Float32Array.from(all));

/** Each vector stands for its own text. */
const whiten = (examples) =>
  whitening(
    examples.map((texts) => ({ texts, mean: meanOf(texts) })),
    (text) => text,
  );

test('moving a direction back gives the product that moving the message would', () => {
  const intents = fc.array(fc.array(vector, { minLength: 1, maxLength: 9 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(intents, vector, vector, (examples, direction, message) => {
    const { into, back } = whiten(examples);
    expect(dot(back(direction), message)).toBeCloseTo(dot(direction, into(message)), 3);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a direction in which examples vary counts for less', () => {
  const examples = [Array.from({ length: 200 }, (_, at) => Float32Array.of(at % 2, 0))];
  const { into } = whiten(examples);
  expect(Math.hypot(...into(Float32Array.of(1, 0)))).toBeLessThan(0.8 * Math.hypot(...into(Float32Array.of(0, 1))));
});

test.each([4, 6, 128])('products of rows of %i numbers are the plain ones', (size) => {
  const row = fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength: size, maxLength: size })
    .map((all) => Float32Array.from(all));
  const property = fc.property(fc.array(row, { maxLength: 11 }), row, (rows, message) => {
    const plain = rows.map((one) => one.reduce((sum, value, at) => sum + value * message[at], 0));
    expect([...productsOf(message, asRows(rows))]).toEqual(plain);
  });
  fc.assert(property, { seed: 2, numRuns: 50 });
});
