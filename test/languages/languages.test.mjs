import { readdirSync } from 'node:fs';
import { createBot } from 'repartee';
import { createStemmer } from 'repartee/plugin';
import { describe, expect, test } from 'vitest';
import { LANGUAGE_CODES, functionWords, languageOf } from '../../dist/src/languages/index.js';
import { splitSentences } from '../../dist/src/languages/sentences.js';
import { CASES } from './cases.mjs';

/** The value that a form takes from `text`, sent as the answer to its question. */
async function answer(type, text, language) {
  const definition = {
    language,
    responses: [{ name: 'start', commands: ['^start'], next: 'form' }],
    chains: { form: { slots: { value: { type, ask: 'Well?' } }, done: { say: 'Done.' } } },
  };
  const bot = createBot(definition, { clock: () => Date.parse('2026-03-04T10:00Z') });
  await bot.listen('start', { timezone: 'UTC' });
  return (await bot.listen(text, { timezone: 'UTC' })).vars.value;
}

const CHECKS = {
  yes: async (text, code) => expect(await answer('boolean', text, code)).toBe(true),
  no: async (text, code) => expect(await answer('boolean', text, code)).toBe(false),
  date: async (text, code) => expect(await answer('date', text, code)).toBe('2026-03-05'),
  time: async (text, code) => expect(await answer('time', text, code)).toBe('19:00'),
  stem: ([one, other], code) => expect(createStemmer(code)(one)).toBe(createStemmer(code)(other)),
  sentence: (text, code) => expect(splitSentences(text, code)).toEqual([text]),
  common: (word, code) => expect(functionWords(code).has(word)).toBe(true),
};

test('every module is in the table, and every language in the table has cases', () => {
  const modules = readdirSync(new URL('../../src/languages', import.meta.url))
    .map((name) => name.replace(/\.ts$/, ''))
    .filter((name) => /^[a-z]{2,3}$/.test(name));
  expect(LANGUAGE_CODES).toEqual(expect.arrayContaining(modules));
  expect(Object.keys(CASES).sort()).toEqual([...LANGUAGE_CODES].sort());
});

describe.each(LANGUAGE_CODES)('%s', (code) => {
  const cases = CASES[code] ?? {};

  test('has a case for each thing that it reads', () => {
    const { yesNo, dates, chrono, clock, stemmer, functionWords: common } = languageOf(code);
    const reads = { yes: yesNo, no: yesNo, date: dates ?? chrono, time: clock, stem: stemmer, common };
    expect(Object.keys(reads).filter((kind) => reads[kind] && !cases[kind])).toEqual([]);
    expect(cases).not.toEqual({});
  });

  test.each(Object.entries(cases))('reads %s: %s', (kind, text) => CHECKS[kind](text, code));
});

test('a tag is known by its first part, and one with no module has no words', () => {
  expect(languageOf('PT_br')).toBe(languageOf('pt'));
  expect(languageOf('tlh')).toEqual({});
  expect(languageOf('constructor')).toEqual({});
});

test('a language with no words of its own reads English, and a pooled word is read in any', async () => {
  expect(await answer('boolean', 'go ahead', 'tlh')).toBe(true);
  expect(await answer('date', 'tomorrow', 'tlh')).toBe('2026-03-05');
  expect(await answer('time', 'mezzanotte', 'en')).toBe('00:00');
});
