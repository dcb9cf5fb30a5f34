import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot, dotFour } from '../../dist/plugins/linear/rows.js';

test('the unrolled products agree with a plain one', () => {
  const number = fc.integer({ min: -9, max: 9 });
  const weightSets = fc.array(fc.float32Array({ min: 1, max: 9, noNaN: true, minLength: 8, maxLength: 8 }), {
    minLength: 4,
    maxLength: 4,
  });
  const property = fc.property(fc.array(fc.tuple(fc.nat(7), number)), weightSets, (row, weights) => {
    // Its neighbours must stay out of the sum.
    const cells = [[0, 1], ...row, [0, 1]];
    const rows = {
      starts: Int32Array.of(0, 1, row.length + 1, row.length + 2),
      ids: Int32Array.from(cells, ([id]) => id),
      values: Float32Array.from(cells, ([, value]) => value),
    };
    const products = new Float64Array(4);
    dotFour(rows, 1, weights, products);
    weights.forEach((each, at) => {
      const plain = row.reduce((sum, [id, value]) => sum + each[id] * value, 0);
      expect(products[at]).toBeCloseTo(plain, 9);
      expect(dot(rows, 1, each)).toBeCloseTo(plain, 9);
    });
  });
  fc.assert(property, { seed: 1 });
});
