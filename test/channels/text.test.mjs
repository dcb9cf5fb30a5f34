import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapedPieces, unescape } from '../../dist/src/channels/slack-text.js';

test('pieces fit their limit, stand alone and add up to the text', () => {
  const texts = fc.string({
    unit: fc.constantFrom('a', ' ', '\n', '&', '<', '&lt;', '😀', '\u0301', '👩‍👩‍👧'),
    size: 'medium',
  });
  const holds = (text, limit) => {
    const pieces = escapedPieces(text, limit);
    expect(pieces.map(unescape).join('')).toBe(text);
    expect(pieces.filter((piece) => piece.length > limit || !piece.isWellFormed())).toEqual([]);
  };
  fc.assert(fc.property(texts, fc.integer({ min: 5, max: 40 }), holds), { seed: 6 });
});

test('the entries load no package', () => {
  const script = `require('repartee/telegram'); require('repartee/slack');
    console.log(Object.keys(require.cache).filter((file) => !file.startsWith(require('node:path').resolve('dist'))))`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }).trim()).toBe('[]');
});
