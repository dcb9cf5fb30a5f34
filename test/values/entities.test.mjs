import path from 'node:path';
import { createBot, loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { heard, mistakesIn } from '../support/bots.mjs';
import { tempFolder } from '../support/files.mjs';

const form = {
  responses: { commands: '^go\\b', next: 'f' },
  chains: { f: { slots: { x: { type: 'thing', ask: '?' } } } },
};
const cities = [
  'Oslo',
  'Berlin',
  'York',
  { 'New York': 'nyc' },
  'São Paulo',
  'Tromsø',
  'St. Louis',
  '北京',
  'US',
  'Bern',
  'Bari',
  'Bali',
];

/** The value found when the slot was asked for, or, in a message that starts with "go", when it was not. */
async function valueIn(bot, text) {
  await bot.reset();
  if (!text.startsWith('go')) await bot.listen('go');
  return (await bot.listen(text)).vars.x;
}

test.each([
  ['to new york', 'New York'],
  ['NYC!', 'New York'],
  ['sao paulo', 'São Paulo'],
  ['Sa\u0303o-Paulo', 'São Paulo'],
  ['TROMSO', 'Tromsø'],
  ['st louis', 'St. Louis'],
  ['我要去北京', '北京'],
  ["go to Oslo's airport", 'Oslo'],
  ['go to Berlni', 'Berlin'],
  ['go to nwe york', 'New York'],
  ['go to Olso', 'Oslo'],
  ['newyork', 'New York'],
  ['to oslp', 'Oslo'],
  ['us', 'US'],
  ['go with us', undefined],
  ['go and burn it', undefined],
  ['work', undefined],
  ['Yorkshire', undefined],
  ['Bami', undefined],
  ['constructor', undefined],
])('%j holds %j', async (text, value) => {
  expect(await valueIn(createBot({ ...form, entities: { thing: cities } }), text)).toBe(value);
});

test.each([
  [/[A-Z]{2}-\d+/, 'it is AB-12.', 'AB-12'],
  ['/#(?<value>\\d+)/', 'see #77', '77'],
  [{ regex: '\\bé\\d\\b' }, '  it’s E\u03017', 'E\u03017'],
])('the regex %s finds its value in %j', async (thing, text, value) => {
  expect(await valueIn(createBot({ ...form, entities: { thing } }), text)).toBe(value);
});

test('a regex that runs away is stopped and named', async () => {
  const bot = createBot({ ...form, entities: { thing: /(a+)+$/ } });
  const warnings = heard(bot, 'warning');
  expect(await valueIn(bot, `${'a'.repeat(60)}!`)).toBe(undefined);
  expect(warnings).toMatchObject([{ code: 'PATTERN_TIMEOUT', message: expect.stringContaining('"thing"') }]);
});

test.each([
  ['c.txt', '\ufeffOslo\r\n\r\nNew York\r\n', 'new york'],
  ['c.csv', 'Oslo\nNew York,nyc,big apple\n', 'big apple'],
  ['c.csv', 'Cities;;\nId;Value;Synonyms\n1;Oslo;\n2;New York;nyc|big apple\n', 'big apple'],
  ['c.yaml', 'Oslo:\nNew York: [nyc]', 'nyc'],
  ['c.json', '["Oslo", "New York"]', 'new york'],
])('values come from %s', async (name, content, text) => {
  const bot = await loadBot(
    tempFolder({ 'bot.json': JSON.stringify({ ...form, entities: { thing: name } }), [name]: content }),
  );
  expect([await valueIn(bot, text), await valueIn(bot, 'oslo'), await valueIn(bot, 'cities')]).toEqual([
    'New York',
    'Oslo',
    undefined,
  ]);
});

test('one of 50,000 values is found, with a typo too', async () => {
  const name = (n) =>
    [...n.toString(26).padStart(4, '0')].map((digit) => `${String.fromCharCode(97 + parseInt(digit, 26))}o`).join('');
  const names = Array.from({ length: 50_000 }, (_, n) => name(n));
  const folder = tempFolder({
    'bot.json': JSON.stringify({ ...form, entities: { thing: 'c.txt' } }),
    'c.txt': names.join('\n'),
  });
  const bot = await loadBot(path.join(folder, 'bot.json'));
  expect([await valueIn(bot, 'go to bozoxoko please'), await valueIn(bot, 'bozoxokko')]).toEqual([
    'bozoxoko',
    'bozoxoko',
  ]);
});

test.each([
  ['Fly to NYC!', { to: 'New York' }],
  ['  fly to sa\u0303o paulo on 2027-05-03', { to: 'São Paulo', day: '2027-05-03' }],
  ['fly to st. louis for twenty-one', { to: 'St. Louis', n: 21 }],
  ['fly to Mars', { anywhere: 'Mars' }],
  ['fly to Oslo airport', { anywhere: 'Oslo airport' }],
])('typed wildcards read %j', async (text, captures) => {
  const phrases = ['fly to <city> [on {day:date}] [for {n:number}]', 'fly to {anywhere:text}'];
  const bot = createBot({ entities: { city: cities }, rules: { city: '{to:city}' }, responses: { phrases } });
  expect((await bot.listen(text)).captures).toEqual({ 0: text.trim(), ...captures });
});

test.each([
  ['entities: { a: { X: [n], Y: [n] } }\nresponses: []', '"n" already means "X"'],
  ['entities: { a: [] }\nresponses: []', 'no values'],
  ["entities: { a: '/(/' }\nresponses: []", 'not a valid regex'],
  ["entities: { a: '\\d+' }\nresponses: []", "Write a regex as '/like this/'"],
  ['entities: { a: gone.txt }\nresponses: []', 'gone.txt'],
  ["entities: { city: [X] }\nresponses: { phrases: 'to {a:cty}' }", 'no type "cty". Did you mean "city"?'],
])('%j is refused', async (yaml, words) => {
  expect(await mistakesIn(yaml)).toEqual([expect.stringContaining(words)]);
});

test.each([
  ['premium\nstandard\nvalue\nbasic', { premium: 'premium', value: 'value', basic: 'basic' }, []],
  ['city,synonyms\nOslo,osl|tiger town', { 'tiger town': 'Oslo', city: undefined }, []],
  ['value,synonym1,synonym2\nOslo,osl,tiger', { osl: 'Oslo', tiger: 'Oslo' }, []],
  ['value|synonyms\nOslo|osl|tiger', { tiger: 'Oslo' }, []],
  ['value,synonyms\nvalue,cheap\nname,title', { cheap: 'value', title: 'name' }, []],
  ['Values\nvalue,synonyms\nOslo,osl', { osl: 'Oslo' }, [/:1:1 "Values" is above the header/]],
  ['```csv\nvalue,synonyms\nOslo,osl\n```', { osl: 'Oslo' }, []],
  ['```csv\nOslo,osl\n```', { osl: 'Oslo', csv: undefined, '```csv': undefined }, []],
  ['Values\nOslo,osl', { osl: 'Oslo' }, [/"Values" was taken for a header/]],
  ['value,land,synonyms\nOslo,NO,osl\n,IT,roma', { osl: 'Oslo', roma: undefined }, [/:3:1 .*left out/, /"land"/]],
])('%j is read whole, or a warning says what is not', async (content, values, expected) => {
  const folder = tempFolder({
    'bot.json': JSON.stringify({ ...form, entities: { thing: 'c.csv' } }),
    'c.csv': content,
  });
  const warnings = [];
  const bot = await loadBot(path.join(folder, 'bot.json'), { onWarning: ({ message }) => warnings.push(message) });
  for (const [text, value] of Object.entries(values)) expect(await valueIn(bot, text)).toBe(value);
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
