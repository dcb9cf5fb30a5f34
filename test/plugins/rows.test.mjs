import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot } from '../../dist/plugins/linear/rows.js';
import { Shortlist } from '../../dist/plugins/linear/shortlist.js';

const small = fc.integer({ min: -9, max: 9 });

test('the unrolled product agrees with a plain one', () => {
  const entries = fc.array(fc.tuple(fc.nat(7), small), { maxLength: 9 });
  const property = fc.property(entries, fc.array(small, { minLength: 8, maxLength: 8 }), (row, weights) => {
    const vector = { ids: Int32Array.from(row, ([id]) => id), values: Float32Array.from(row, ([, value]) => value) };
    const plain = row.reduce((sum, [id, value]) => sum + weights[id] * value, 0);
    expect(dot(vector, Float32Array.from(weights)) + 0).toBe(plain + 0);
  });
  fc.assert(property, { seed: 1 });
});

test('a shortlist agrees with a sort to within a sixteenth, whatever it held before', () => {
  const lists = fc.array(fc.array(fc.integer({ min: 1, max: 1e6 }), { maxLength: 30 }), { maxLength: 3 });
  const property = fc.property(lists, (all) => {
    const shortlist = new Shortlist(30);
    for (const scores of all) {
      scores.forEach((score, item) => shortlist.add(item, score / 1000));
      const items = [...shortlist.take()];
      expect(items.toSorted((a, b) => a - b)).toEqual([...scores.keys()]);
      const sorted = scores.toSorted((a, b) => b - a);
      items.forEach((item, at) => expect(Math.abs(scores[item] / sorted[at] - 1)).toBeLessThanOrEqual(1 / 16));
    }
  });
  fc.assert(property, { seed: 2 });
});
