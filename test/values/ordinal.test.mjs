import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, rowsOf } from './one-slot.mjs';

const READINGS = {
  en: {
    2: 'second|the 2nd|the second one|2|number two|first of all, the second floor',
    22: 'twenty-second|22nd',
    101: 'one hundred and first',
    undefined: 'wait a second|one third|second to last|on the 3rd of May|3 people|2.5|b2nd|the last',
  },
  es: { 1: 'el primero|1º|1er', 21: 'vigésimo primero', undefined: 'un segundo' },
  fr: { 1: 'la première|1er', 21: 'vingt et unième|21e' },
  de: { 3: 'der dritte|im 3. Stock|3.', 20: 'zwanzigste' },
  pt: { 2: 'a segunda|2ª' },
  zh: { 3: '第三个|第3', undefined: '倒数第二' },
  it: { 23: 'ventitreesimo' },
  nl: { 8: 'de achtste|8e' },
  ru: { 3: 'третий|3-й' },
};

test.each(rowsOf(READINGS))('%s %j is %s', async (language, text, value) => {
  expect(String(await read('ordinal', text, language))).toBe(value);
});

test('a plain number is an ordinal only when asked for', async () => {
  expect(await read('ordinal', '3', 'en', false)).toBeUndefined();
  expect(await read('ordinal', 'floor, the third', 'en', false)).toBe(3);
});

test.each(['en-US', 'es-ES', 'fr-FR', 'de-DE', 'pt-PT', 'zh-Hans-CN', 'it-IT', 'nl-NL', 'ru-RU'])(
  '%s reads back what n2words writes',
  async (language) => {
    const { toOrdinal } = await import(`n2words/${language}`);
    for (const place of fc.sample(fc.integer({ min: 1, max: 100 }), { seed: 13, numRuns: 100 })) {
      expect(await read('ordinal', toOrdinal(place), language), toOrdinal(place)).toBe(place);
    }
  },
);
