import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, captured } from './answer.mjs';

const read = async (text, options) => (await answer({ ok: { type: 'boolean' } }, text, options)).ok;

/** For each language: what is a yes, a no, and neither. */
const CASES = {
  en: [
    `Yeah!|no problem|👍🏽|ok|ok thanks|Sounds perfect.|i agree|That is correct. What will it cost?|yes, delete it|please|
      why not?|ok book it|y|I do, thanks|yes please, that's all|absolutely|thats right|Thank you, that works for me`,
    `no thanks|Of course not|that is not true|No, that's okay.|please, no|that doesn't work|nope|not right now|n|
      that's all, thanks|I don't think so|no I don't|that's wrong|👎`,
    `ok cancel that|yeah, cancel it|ok never mind|yes if the tests pass|right, who broke the build?|not sure|yes I don't|I don't want to cancel|
      turn right here|yes?|is that ok|sure, once QA signs off|yes but it costs a lot|ok let me sleep on it|yes and no|no idea|
      no onions|no, go ahead|if it is free, yes|good morning|that's a good question|yes, don't|I'm good|make sure|
      ok bin it|my wife said yes|correct the date|yes\nactually wait`,
  ],
  es: [
    'Sí|si|sí, resérvalo|vale, gracias|me parece perfecto',
    'no|no, gracias|no es correcto',
    'si llueve|sí, si pasa|vale, cancélalo|no sé',
  ],
  fr: [
    "oui merci|d'accord|c'est parfait|si",
    "non merci|ce n'est pas correct|pas d'accord",
    'oui si possible|ok annule|je ne sais pas',
  ],
  de: [
    'ja bitte|das stimmt|klingt gut',
    'nein|das stimmt nicht|nein danke',
    'ja, wenn es geht|ok, vergiss es|nicht sicher',
  ],
  pt: ['sim|está certo|pode ser', 'nao|não, obrigado|não está correto', 'sim, se der|ok, cancela|não sei|no sábado'],
  it: ['sì|si|va bene, grazie', 'no|non va bene', 'sì, se posso|ok annulla|si parte domani'],
  nl: ['ja graag|dat klopt', 'nee|dat klopt niet', 'ja, als het kan|ok laat maar'],
  ru: ['да|всё верно', 'нет|не надо', 'да, если можно|хорошо, отмени|не знаю|да нет'],
  zh: ['好的|是|可以，谢谢|没问题', '不是|不|不可以', '好的，取消吧|可以吗|是不是|好的，如果有位子|不知道'],
  ja: ['はい|はい、お願いします', 'いいえ', 'はい、やっぱりキャンセル|はいりません'],
  ko: ['네|네, 감사합니다', '아니요', '네 명|네, 취소해 주세요'],
  ar: ['نعم', 'لا|لا شكرا', 'نعم إذا نجح|لا أعرف'],
  da: ['ja tak', 'nej tak', 'ja, hvis det virker'],
  fi: ['kyllä kiitos', 'ei kiitos', 'joo, jos ehdin'],
  hi: ['जी हाँ', 'नहीं', 'हाँ, अगर हो सके|पता नहीं'],
  no: ['ja takk', 'nei takk', 'ja, men vent'],
  pl: ['tak, proszę|no tak', 'nie, dziękuję', 'tak, jeśli można|nie wiem'],
  sv: ['ja tack', 'nej tack', 'okej, avbryt'],
  tr: ['evet lütfen', 'hayır', 'evet, testler geçerse|tamam iptal'],
  uk: ['так, дякую', 'ні', 'так, якщо можна'],
};

describe.each(Object.entries(CASES))('%s', (language, lists) => {
  const rows = lists.flatMap((list, at) => list.split(/\|\s*/).map((text) => [text, [true, false][at]]));
  test.each(rows)('%j is %j', async (text, value) => expect(await read(text, { language })).toBe(value));
});

test('a yes that was not asked for is no value', async () => {
  expect(await read('yes', { asked: false })).toBeUndefined();
});

test.each(['yes, for 4 people', 'ok, 4', "yes that's right, 4 of us"])('%j fills the next slot too', async (text) => {
  const slots = { ok: { type: 'boolean' }, seats: { type: 'number' }, other: { type: 'boolean' } };
  expect(await answer(slots, text)).toEqual({ ok: true, seats: 4 });
});

test('a wildcard reads one in the middle of a phrase', async () => {
  expect(await captured('set alerts to {on:boolean} for me', 'set alerts to no for me')).toEqual({ on: false });
});

test('no yes survives a condition, whatever comes between', async () => {
  const between = fc.string({ unit: 'grapheme', maxLength: 12 });
  const property = fc.asyncProperty(between, async (text) => (await read(`yes ${text} unless it rains`)) !== true);
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
