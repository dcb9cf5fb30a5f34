import { createBot, memoryStore } from 'repartee';
import { describe, expect, test } from 'vitest';
import { heard, said, talk, yamlBot } from '../support/bots.mjs';

const clock = () => Date.UTC(2027, 2, 3);
const last = async (bot, messages) => (await talk(await bot, messages)).at(-1);

const table = (more = '', own = '') =>
  yamlBot(
    `
entities: { extra: [ham, olives, onion] }
responses:
  - { name: book, commands: ^book, next: table }
  - { name: hours, examples: [are you open on sunday, when do you open], anywhere: true, say: Noon. }
  - { name: prices, keywords: [[price, cost]], anywhere: true, say: Cheap. }
  - { name: person, examples: [talk to a person, i want a real person], anywhere: true, say: Wait. }
chains:
  table:
    slots:
      guests: { type: number, title: party size, max: 9, after: for, before: people, ask: Guests? }
      day: { type: date, ask: Day? }
      who: { type: text, title: name, after: under, ask: Name? }
      extras: { type: extra, many: true, optional: true, ask: Extras? }
    confirm:
      text: '{{ vars.guests }} {{ vars.day | date: "%a" }} {{ vars.who }} [{{ vars.extras | join: "," }}]?'
      buttons: [Go on, Leave it]
    done: Booked.
    giveUp: Enough.
    responses: [{ commands: ^other day, set: { day: }, next: stay }, ${own}]
${more}`,
    { clock },
  );
const FULL = ['book for 2 on friday', 'Jo', 'ham and onion'];
const SAME = '2 Fri Jo [ham,onion]?';

describe.each(['', 'sentences: true'])('at the read-back, with %j', (more) => {
  test.each([
    [['yes'], 'Booked.'],
    [['Go on'], 'Booked.'],
    [['yes, Friday is fine'], 'Booked.'],
    [['no'], 'All right, cancelled.'],
    [['Leave it'], 'All right, cancelled.'],
    [['maybe'], SAME],
    [['no, I want to change something'], SAME],
    [['no, that is wrong'], 'All right, cancelled.'],
    [['the date is correct'], SAME],
    [['go back', "I'd rather not say"], '2 Fri Jo []?'],
    [['Yes. Wait, no.'], SAME],
    [['hm', 'hm', 'hm', 'hm'], 'Enough.'],
    [['ok, Monday'], '2 Mon Jo [ham,onion]?'],
    [['Yes. Make it Monday.'], '2 Mon Jo [ham,onion]?'],
    [['Make it Monday. Yes.'], '2 Mon Jo [ham,onion]?'],
    [['No. Monday.', 'yes'], 'Booked.'],
    [['no, for 40'], SAME],
    [['yes, one of us is vegan'], SAME],
    [['yes but under Bo'], '2 Fri Bo [ham,onion]?'],
    [['when do you open?', 'yes'], 'Booked.'],
    [['No. Change the date.'], 'Day?'],
    [['no, the date'], 'Day?'],
    [['the name is wrong', 'Bo'], '2 Fri Bo [ham,onion]?'],
    [['can I change the number of people?'], 'Guests?'],
    [['change the party size to 5'], '5 Fri Jo [ham,onion]?'],
    [['I want to change the name to Bo Li'], '2 Fri Bo Li [ham,onion]?'],
    [['go back', 'none'], '2 Fri Jo []?'],
    [['other day'], 'Day?'],
    [['and olives too'], '2 Fri Jo [ham,onion,olives]?'],
    [['yes, and ham'], 'Booked.'],
    [['remove the onion'], '2 Fri Jo [ham]?'],
    [['no onion'], '2 Fri Jo [ham]?'],
    [['olives instead of onion'], '2 Fri Jo [ham,olives]?'],
    [['no, just olives'], '2 Fri Jo [olives]?'],
  ])('%j ends with %j', async (messages, text) => {
    expect(await last(table(more), [...FULL, ...messages])).toBe(text);
  });

  test('a yes before it was seen is none', async () => {
    expect(await last(table(more), ['book for 2 on friday', 'Jo', 'Ham. Yes.'])).toBe('2 Fri Jo [ham]?');
  });
});

test.each([
  [['book', 'go back'], 'Guests?'],
  [['book', 'skip'], 'Guests?'],
  [['book for 2 on friday', 'skip'], 'Name?'],
  [['book for 2 on friday', 'go back', 'back'], 'Guests?'],
  [['book for 2 on friday', 'other day'], 'Day?'],
  [['book for 2 on friday', 'change the day', 'monday'], 'Name?'],
  [['book for 2 on friday', 'Jo', 'no thanks', 'go back'], 'Extras?'],
  ...['Back', 'Mark Price', 'Ann Person', 'My name is Will Price', 'go back to the gate', 'None'].map((name) => [
    ['book for 2 on friday', name, 'skip'],
    `2 Fri ${name} []?`,
  ]),
  [['book for 2 on friday', 'talk to a person'], 'Wait. | Name?'],
  [['book for 2 on friday', 'what does it cost?'], 'Cheap. | Name?'],
  [['book for 2', 'are you open on Sunday?'], 'Noon. | Day?'],
  [['book for 2', 'can we do Sunday?'], 'Name?'],
])('%j ends with %j', async (messages, text) => {
  expect(await last(table(), messages)).toBe(text);
});

test.each(['phrases: go back', 'examples: [go back]'])("the author's response with %s wins", async (key) => {
  const bot = table('', `{ name: own, ${key}, say: Mine., next: stay }`);
  expect(await last(bot, ['book for 2', 'go back'])).toBe('Mine. | Day?');
});

test('explain names the move and the state', async () => {
  const bot = await table();
  await talk(bot, FULL);
  expect(await bot.explain('change the date')).toMatchObject({
    from: 'table.confirm',
    to: 'table.day',
    steps: [{ steering: { kind: 'change', slots: ['day'] } }],
  });
});

const form = (slots, chain = {}, options = {}) =>
  createBot({
    responses: { commands: '^go$', next: 'f' },
    entities: { city: ['Oslo', 'Berlin'], app: ['api', 'web'], stage: ['staging', 'production'] },
    chains: { f: { slots, done: 'Done.', ...chain } },
    ...options,
  });

test('a boolean slot asks again after a yes that changes something', async () => {
  const bot = form({
    app: { type: 'app', ask: 'App?' },
    stage: { type: 'stage', ask: 'Stage?' },
    ok: { type: 'boolean', ask: '{{ vars.app }} to {{ vars.stage }}?' },
  });
  expect(await last(bot, ['go', 'api to staging', 'ok, deploy web to production'])).toBe('web to production?');
  expect(await last(bot, ['yes, deploy web'])).toBe('Done.');
});

test.each([
  ['es', 'fecha', 'volver atrás', 'quiero cambiar la fecha', 'saltar'],
  ['fr', 'date', 'retour', 'je voudrais changer la date', 'passer'],
  ['de', 'Datum', 'zurück', 'ich möchte das Datum ändern', 'überspringen'],
  ['pt', 'data', 'voltar', 'quero mudar a data', 'pular'],
  ['it', 'data', 'torna indietro', 'vorrei cambiare la data', 'salta'],
  ['nl', 'datum', 'ga terug', 'ik wil de datum wijzigen', 'overslaan'],
  ['ru', 'дата', 'назад', 'хочу изменить дату', 'пропустить'],
  ['zh', '日期', '上一步', '我想修改日期', '跳过'],
])('steers in %s', async (language, title, back, change, skip) => {
  const slots = { a: { title, ask: 'A?' }, b: { type: 'number', optional: true, ask: 'B?' } };
  const texts = await talk(form(slots, {}, { language }), ['go', 'x', back, 'x', change, 'x', skip]);
  expect(texts).toEqual(['A?', 'B?', 'A?', 'B?', 'A?', 'B?', 'Done.']);
});

describe('a deploy in mid-form', () => {
  const city = (ask) => ({ type: 'city', ask });
  const [from, to] = [city('From?'), city('To?')];

  test.each([
    ['renamed slots', { origin: from, target: to }, {}, 'Berlin', 'From?'],
    ['the pending slot removed', { from }, {}, 'no, stop', 'From?'],
    ['the same, with confirm', { from }, { confirm: 'Sure?' }, 'yes', 'Sure?'],
    ['another type', { from, to: { ask: 'Note?' } }, {}, 'Berlin', 'Note?'],
    ['a new slot', { via: city('Via?'), from, to }, {}, 'Berlin', 'Via?'],
  ])('with %s warns and asks', async (_, slots, chain, message, question) => {
    const store = memoryStore();
    await talk(form({ from, to }, {}, { store }), ['go', 'Oslo']);
    const bot = form(slots, chain, { store });
    const warnings = heard(bot, 'warning');
    expect(said(await bot.listen(message))).toBe(question);
    await bot.listen('Oslo');
    expect(warnings).toMatchObject([{ code: 'FORM_CHANGED' }]);
  });

  test.each([
    ['to', 'Done.'],
    ['gone', 'To?'],
  ])('a released session that waits on %j gives %j', async (slot, text) => {
    const store = memoryStore();
    const session = { v: 1, at: Date.now(), stack: [{ chain: 'f', slot }], vars: { from: 'Oslo' } };
    store.set('default', JSON.stringify(session), 1e9);
    expect(await last(form({ from, to }, {}, { store }), ['Berlin'])).toBe(text);
  });
});
