import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answer, captured } from './answer.mjs';

const read = async (text, options) => (await answer({ who: { type: 'name' } }, text, options)).who;
/** The name is the part in brackets. */
const rows = (list) => list.split(/\|\s*/).map((row) => [row.replace(/[[\]]/g, ''), /\[(.*)\]/.exec(row)?.[1]]);

const CASES = {
  en: `My name is [Jo Smith]|it's [Robin], thanks|My name is [Jo Smith]. For six|[jo smith]|[Mark Price]|[mark price]|
    [Ann Person]|[O'Neil-Smith]|[Ana de la Cruz]|[Will Young]|[May]|[Dr. J. R. Okafor]|[John F Kennedy]|[JO SMITH]|
    Sure, [Zoë Ng] please|[Jo Smith] is my name|[Jo] here|I'm [Jo] and I need a table|my name is "[Jo Smith]"|
    [Jo Smith] tomorrow at 8|under [Patel]|[Li Na]|[An Nguyen]|[Kim So]|[Minh Do]|[So-Young Park]|[Van Morrison]|my name is [jo] not joe|
    hi, this is [sam]|Name: [Jo]|[Иван Петров]|[王小明]|[Sarah Good]|[Al]|[Jo Smith]\nthanks|[jo de vries]|
    [al]|it's [della]|my name is [di]|
    why do you need it|no|cancel|I don't want to say|will you call me|May I ask why?|show me the menu|Cancel Booking|
    what are your prices|prices?|price|I'm not sure|it's private|no thanks|talk to a human|jo@example.com|12345|
    call me later|ok|hello|my name is not important|Tomorrow|I'm looking for a table|go back|skip|don't call me Jo`,
  es: 'me llamo [Ana de la Cruz]|soy [José Ortega del Río], gracias|[maría lópez]|no quiero decirlo|para qué|las 8',
  fr: "je m'appelle [Jean-Luc d'Arcy]|c'est [Léa], merci|pourquoi ?|je ne veux pas",
  de: 'ich heiße [Ursula von Berg]|auf den Namen [Müller] bitte|Warum|sage ich nicht',
  pt: 'meu nome é [João dos Santos]|sou a [Inês]|prefiro não dizer',
  it: 'mi chiamo [Luca Di Maio]|perché',
  nl: 'ik heet [Jan van der Berg]|liever niet',
  ru: 'меня зовут [Иван Петров]|не скажу',
  zh: '我叫[王小明]|我是[李娜]，谢谢|[张伟]|我叫[王小明]明天来|为什么|我不想说|取消',
};

for (const [language, list] of Object.entries(CASES)) {
  test.each(rows(list))(`${language}: %j is %j`, async (text, name) =>
    expect(await read(text, { language })).toBe(name),
  );
}

test.each(
  rows(`a table, my name is [jo smith]|under the name [Jo Smith] at 8|I'm [Jo Smith]|Jo Smith|I'm Italian|
    a table under cover|it's Robin|what is the name of the chef`),
)('unasked, %j is %j', async (text, name) => expect(await read(text, { asked: false })).toBe(name));

test('the rest of the message fills other slots', async () => {
  const slots = { who: { type: 'name' }, seats: { type: 'number' } };
  expect(await answer(slots, 'My name is Jo Smith. For six')).toEqual({ who: 'Jo Smith', seats: 6 });
});

test.each([
  ['call me {who:name}', 'call me Jo Smith', { who: 'Jo Smith' }],
  ['call me {who:name}', 'call me later', {}],
  ['greet {who:name}', 'greet ana de la cruz', { who: 'ana de la cruz' }],
  ['invite {who:name} to {what}', 'Invite Jo Smith to lunch', { who: 'Jo Smith', what: 'lunch' }],
])('%j reads %j', async (phrase, text, captures) => expect(await captured(phrase, text)).toEqual(captures));

test('a name is always a part of what was typed', async () => {
  const property = fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
    expect(text).toContain((await read(`my name is ${text}`)) ?? '');
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
