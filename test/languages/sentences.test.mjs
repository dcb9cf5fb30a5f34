import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitSentences } from '../../dist/src/languages/sentences.js';

test.each([
  [['How are you?', 'When do you open?'], ' '],
  [['hi there.', 'when do you open'], ' '],
  [['hello', 'when do you open'], '\r\n\n'],
  [['Really?!', 'Well...', 'Fine.'], ' '],
  [['No.', 'Thanks.'], ' '],
  [['Come at 7 p.m.', 'Can you?'], ' '],
  [['We are 4.', 'book it! 👍'], ' '],
  [['你好吗？', '几点开门。', '谢谢！'], ''],
  [['Hola.', '¿Cuándo abren?'], ''],
])('splits into %j', (pieces, gap) => {
  expect(splitSentences(pieces.join(gap), 'en')).toEqual(pieces);
});

test.each([
  ['Is Dr. Lee in?'],
  ['It is 3.5 stars, e.g. This one'],
  ['at 7 p.m. tomorrow'],
  ['books by J. K. Rowling'],
  ['see https://example.com/a.b?c=d or a.b@example.com'],
  ['well... maybe'],
  ['am 3. Mai, z. B. abends', 'de'],
  [' one sentence. '],
  [''],
])('keeps %j whole', (text, language = 'en') => {
  expect(splitSentences(text, language)).toEqual([text]);
});

test('loses nothing but the space between sentences', () => {
  const texts = fc
    .array(fc.constantFrom('Dr', 'a', 'Yes', '3', '.', '?', '。', ' ', '\n', '"', '👍'))
    .map((parts) => parts.join(''));
  const squeezed = (text) => text.replace(/\s/g, '');
  const property = fc.property(texts, (text) => {
    const pieces = splitSentences(text, 'en');
    expect(squeezed(pieces.join(''))).toBe(squeezed(text));
    for (const piece of pieces) expect(text).toContain(piece);
  });
  fc.assert(property, { seed: 1 });
});
