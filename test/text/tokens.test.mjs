import fc from 'fast-check';
import { tokenize } from 'repartee/plugin';
import { expect, test } from 'vitest';

test('words, symbols and unspaced characters are tokens', () => {
  expect(tokenize('It’s E-mail, C++ 退款')).toEqual(['it', "'s", 'e', 'mail', ',', 'c', '+', '+', '退', '款']);
});

test('the path for plain text agrees with the general one', () => {
  const text = fc.string({ unit: fc.constantFrom(..."aNn'tsm 1-+_\n", 're', 'll', "n't") });
  const property = fc.property(text, (plain) => {
    expect(tokenize(`${plain} é`)).toEqual([...tokenize(plain), 'é']);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
