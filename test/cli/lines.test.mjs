import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLines } from '../../dist/src/cli/lines.js';

const linesOf = (...chunks) => Readable.from(readLines(Readable.from(chunks))).toArray();

test.each([
  ['nothing', Buffer.from(''), []],
  ['only a byte order mark', Buffer.from('\ufeff'), []],
  ['blank lines', Buffer.from('\n\na'), ['', '', 'a']],
  ['Windows-1252', Buffer.from('I\x92m caf\xe9 \x80\r\n', 'latin1'), ['I’m café €']],
  ['UTF-16LE without a mark', Buffer.from('hi\nyou\n', 'utf16le'), ['hi', 'you']],
  ['UTF-16BE without a mark', Buffer.from('hi\nyou\n', 'utf16le').swap16(), ['hi', 'you']],
  ['a stray NUL', Buffer.from('a\0bc\n'), ['a\0bc']],
])('reads %s', async (_, bytes, lines) => {
  expect(await linesOf(bytes)).toEqual(lines);
});

test('gives the same lines in any encoding, however the bytes are split', async () => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '退', '😀', '\u010a') });
  const encode = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  );
  const ending = fc.constantFrom('\n', '\r\n');
  const property = fc.asyncProperty(fc.array(line), encode, ending, fc.nat(6), async (lines, toBytes, end, extra) => {
    const bytes = toBytes(lines.map((text) => text + end).join(''));
    const chunks = [];
    for (let at = 0; at < bytes.length; at += extra + 1) chunks.push(bytes.subarray(at, at + extra + 1));
    expect(await linesOf(...chunks)).toEqual(lines);
  });
  await fc.assert(property, { seed: 1 });
});
