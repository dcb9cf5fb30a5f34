import fc from 'fast-check';
import { createBot } from 'repartee';
import { expect, test } from 'vitest';
import { read, rowsOf } from './one-slot.mjs';

const READINGS = {
  en: {
    '-5': 'minus 5|negative five|-5|it is -5 outside|−5',
    '-2.5': '-2.5|minus two point five',
    0.5: 'a half|half|1/2|½|.5|point five|one over two',
    0.75: 'three quarters of it|3/4',
    1: 'just one|one|one person|make that one|a table for one',
    2: 'a couple|a pair|two please|2 third class tickets|two 5 star rooms|2 one-way tickets',
    2.5: 'two and a half|2 1/2|2½|two kilos and a half',
    3.14: 'three point one four|three point fourteen',
    3: '3人|3 people',
    4: 'at 7, 4 people|4 may come|for 4 tomorrow at 7pm|on March 5 for four|4 on 3 May',
    6: 'half a dozen',
    7: 'at 7',
    12: 'a dozen',
    21: 'twenty-one|Twenty One',
    42: '４２|٤٢|42.|42%',
    205: 'two hundred and five',
    321: '3 hundred and 21',
    1000: '1,000|1 000|1e3|10^3|a thousand',
    1500: 'one and a half thousand|fifteen hundred|1.5k',
    2000: 'two  thousand|a couple of thousand',
    10000: '10k',
    500000: 'half a million|5 lakh',
    1500000: '1.5 million|a million and a half|1.5M',
    undefined: `1,5|that one|the red one|one moment|a table|b12|5kg|7:30|7 pm|3 May|30 February|2026-05-03|2nd|twenty-first|twenty fifth|1@example.com|${'9'.repeat(20)}|020 7946 0958|(555) 123-4567|555-1234|+44 20 7946 0958|07946095800|:+1:|a few hundred|hundreds|nineteen eighty four|10 minus 5|3 * 4|5 squared|a second|1.2.3|2^--3|12B|two hundred forty sixths|1/0`,
  },
  es: {
    0.2: 'un quinto',
    1: 'una|uno|una persona|solo una mesa',
    2: 'dos|una mesa para dos|un par|dos cuartos',
    2.5: 'dos y medio|dos coma cinco|dos con cinco|dos kilos y medio',
    4: '4 con 2 niños',
    5: 'al menos cinco|más o menos 5',
    5000: '5 mil|5.000',
    500000: 'medio millón',
    undefined: 'un momento|quiero una mesa|veinte y pico|tres cuartos',
  },
  fr: {
    1.5: 'un et demi|1,5|1.5',
    6: 'une demi-douzaine',
    97: 'quatre-vingt-dix-sept',
    1000.5: '1 000,5',
    undefined: 'une dizaine|06 12 34 56 78|un instant',
  },
  de: {
    1.5: '1,5|anderthalb|eineinhalb|eins komma fünf',
    3: 'Wir sind 3.',
    55: 'fuenfundfuenfzig',
    1000: '1.000',
    500000: 'eine halbe Million',
    undefined: 'ein paar|im 3. Stock',
  },
  pt: { 2: 'duas|dois quartos', 6: 'meia dúzia', 2500000: 'dois milhões e meio', undefined: 'um momento' },
  zh: {
    '-3': '负三',
    0.75: '四分之三',
    2.5: '二点五|两个半',
    3: '三个人|我们一共三位|叁',
    24: '两打',
    250: '二百五',
    35000: '3万5|3.5万',
    undefined: '等一下|三明治|十几个|第三|三四个|千万不要',
  },
  it: { 23: 'ventitré', 180: 'centottanta', 2000: 'duemila', undefined: 'grazie mille' },
  nl: { 1.5: 'anderhalf', 22: 'tweeëntwintig', undefined: 'een paar' },
  ru: { 1.5: 'полтора', 2: 'на двоих', 2.5: 'два с половиной', 5000: '5 тысяч' },
  ja: { 30000: '3万' },
};

test.each(rowsOf(READINGS))('%s %j is %s', async (language, text, value) => {
  expect(String(await read('number', text, language))).toBe(value);
});

test('unasked, an hour, a date and an article are no numbers', async () => {
  expect(await read('number', 'at 7', 'en', false)).toBeUndefined();
  expect(await read('number', 'on 3/4', 'en', false)).toBeUndefined();
  expect(await read('number', 'para una fiesta', 'es', false)).toBeUndefined();
});

test('a phrase takes the whole of a number', async () => {
  const bot = createBot({
    responses: [{ name: 'add', phrases: ['add {count:number} eggs'], say: '{{ captures.count }}' }],
  });
  expect((await bot.listen('add two and a half dozen eggs')).replies[0].text).toBe('30');
});

const RUNS = { seed: 13, numRuns: 150 };
const wholes = fc.oneof(fc.nat(120), fc.nat(20_000), fc.nat(999_999_999));

test.each([
  'en-US',
  'en-GB',
  'en-IN',
  'es-ES',
  'fr-FR',
  'fr-BE',
  'de-DE',
  'pt-PT',
  'zh-Hans-CN',
  'zh-Hant-TW',
  'it-IT',
  'nl-NL',
  'ru-RU',
])('%s reads back what n2words and Intl write', async (language) => {
  const { toCardinal } = await import(`n2words/${language}`);
  const property = fc.asyncProperty(wholes, fc.integer({ min: -1e9, max: 1e9 }), async (whole, cents) => {
    expect(await read('number', toCardinal(whole), language), toCardinal(whole)).toBe(whole);
    const digits = (cents / 100).toLocaleString(language);
    expect(await read('number', digits, language), digits).toBe(cents / 100);
  });
  await fc.assert(property, RUNS);
});

test.each(['number', 'ordinal', 'money'])('no text makes %s throw, or give what is no number', async (type) => {
  const bits = fc.constantFrom(
    ...'0 1 25 000 . , / - + ^ e $ € ½ k a and half point over million third st 万 点 分之 零 第 y und'.split(' '),
    ' ',
    ' ',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(bits).map((parts) => parts.join('')),
  );
  const property = fc.asyncProperty(texts, fc.constantFrom('en', 'es', 'de', 'zh', 'ar'), async (text, language) => {
    const value = await read(type, text, language);
    expect(value === undefined || Number.isFinite(value.amount ?? value)).toBe(true);
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});

test.each([
  ['{what} in {n:number} minutes', 'lights off in 5 minutes', { n: 5 }],
  ['in {h:number} hour {m:number} minutes {what}', 'in 1 hour 5 minutes lights off', { h: 1, m: 5 }],
  ['wake me at {n:number} pm', 'wake me at 5 pm', { n: 5 }],
  ['warmth {n:number} k', 'warmth 2700 K', { n: 2700 }],
  ['pay {n:number}', 'pay 10 k', { n: 10_000 }],
])('the phrase "%s" reads the numbers of "%s"', async (phrases, message, captures) => {
  const bot = createBot({ responses: [{ phrases }] });
  expect((await bot.listen(message)).captures).toMatchObject(captures);
});
