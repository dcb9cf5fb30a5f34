import { createBot } from 'repartee';
import { expect, test } from 'vitest';

const entities = { topping: ['ham', 'olives', 'onion'] };
const guests = { type: 'number', ask: 'How many?' };
const day = { type: 'date', ask: 'Which day?' };
const name = { type: 'name', ask: 'Your name?' };
const topping = { type: 'topping', ask: 'Which?' };
const last = { type: 'email', ask: 'Your email?' };

/** The variables after one answer to the first slot, or after an opening message that starts with "book". */
async function after(slots, text, language = 'en') {
  const responses = [{ name: 'book', commands: '^book', next: 'form' }];
  const bot = createBot({
    language,
    entities,
    responses,
    chains: { form: { slots: { ...slots, last } } },
    clock: () => Date.parse('2026-03-04T10:00Z'),
  });
  if (!text.startsWith('book')) await bot.trigger('book');
  return (await bot.listen(text)).vars;
}

test.each([
  [{ name }, 'My name is Jo Smith', { name: 'Jo Smith' }],
  [{ name }, "it's Robin, thanks", { name: 'Robin' }],
  [{ name, guests }, 'My name is Jo Smith. For six', { name: 'Jo Smith', guests: 6 }],
  [{ day, name: { ask: '?', after: ['under', 'under the name'] } }, 'under the name Jo Smith', { name: 'Jo Smith' }],
  [{ day, name: { ...name, after: ['under'] } }, 'Friday, under patel', { day: '2026-03-06', name: 'patel' }],
  [{ day, name: { ...name, after: ['for'] } }, 'for Friday', { day: '2026-03-06' }],

  [{ guests }, '2 adults and 5 kids', { guests: 7 }],
  [{ guests }, 'me and 5 others', { guests: 6 }],
  [{ guests }, 'my wife and I', { guests: 2 }],
  [{ guests }, 'me, my parents and our two kids', { guests: 5 }],
  [{ guests }, 'just me', { guests: 1 }],
  [{ guests }, "I'm coming with 3 friends", { guests: 4 }],
  [{ guests }, '4 people, 2 adults and 2 kids', { guests: 4 }],
  [{ guests }, '6 people and I need a high chair', { guests: 6 }],
  [{ guests }, '4 people and 2 kids', {}],
  [{ guests }, 'me and my kids', {}],
  [{ guests }, '2-3', {}],
  [{ guests }, 'dont have one', {}],
  [{ rooms: guests }, '2 adults and 5 kids', {}],
  [{ adults: guests, kids: guests }, '5 kids and 2 adults', { adults: 2, kids: 5 }],
  [{ day }, 'Monday or Tuesday', {}],
  [{ day }, 'Monday to Friday', { day: '2026-03-09' }],
  [{ guests }, '4 to 6', {}],
  [{ day }, 'im busy friday', {}],
  [{ day }, 'tuesday no wait the day after that', {}],
  [{ price: { type: 'money', ask: '?' } }, '£30 no £40', { price: { amount: 40, currency: 'GBP' } }],
  [{ go: { type: 'boolean', ask: 'Deploy now?' } }, 'yes tomorrow', {}],
  [{ go: { type: 'boolean', ask: 'Deploy now?' } }, 'sure, in an hour', {}],

  [{ day, guests }, 'One of us is vegan', {}],
  [{ guests }, 'One of us is vegan', {}],
  [{ guests }, 'four of us are coming', { guests: 4 }],
  [{ hour: { type: 'time', ask: 'When?' }, guests }, 'for 12', {}],
  [{ day, guests }, 'my wife and I have a booking', { guests: 2 }],
  [{ day, guests }, 'we need 1 high chair', {}],
  [{ day, guests }, 'Friday, we are in room 12', { day: '2026-03-06' }],
  [{ day, guests }, 'Friday, 4 people', { day: '2026-03-06', guests: 4 }],
  [{ day, guests }, 'book for my 5 year old', {}],
  [{ day, quantity: guests }, 'book 3 pizzas', { quantity: 3 }],

  [{ topping }, 'no onion, just ham', { topping: 'ham' }],
  [{ topping }, 'without onion', {}],
  [{ topping }, 'no onion or olives', {}],
  [{ topping }, 'no, onion', { topping: 'onion' }],
  [{ topping: { ...topping, many: true } }, 'ham, olives and onion', { topping: ['ham', 'olives', 'onion'] }],
  [{ topping: { ...topping, many: true } }, 'ham and olives but hold the onion', { topping: ['ham', 'olives'] }],
  [{ wishes: { ask: '?', many: true } }, 'a cake, candles and a song', { wishes: ['a cake', 'candles', 'a song'] }],
])('%j takes %j as %j', async (slots, text, vars) => {
  expect(await after(slots, text)).toEqual(vars);
});

test.each([
  ['es', { personas: guests }, '2 adultos y 5 niños', { personas: 7 }],
  ['de', { personen: guests }, 'ich und 5 Freunde', { personen: 6 }],
  ['fr', { couverts: guests }, 'moi et ma femme', { couverts: 2 }],
  ['zh', { guests: { type: 'number', ask: '几位？' } }, '两个大人一个小孩', { guests: 3 }],
  ['de', { day }, 'Freitag geht nicht', {}],
  ['de', { day }, 'morgen kann ich nicht', {}],
  ['es', { day }, 'el viernes no puedo', {}],
  ['fr', { day }, 'vendredi ne me va pas', {}],
  ['ru', { day }, 'завтра не могу', {}],
  ['zh', { day }, '明天不行', {}],
  ['de', { topping }, 'ohne onion', {}],
])('in %s, %j takes %j as %j', async (language, slots, text, vars) => {
  expect(await after(slots, text, language)).toEqual(vars);
});

test('a value that is turned down at the read-back is asked for again', async () => {
  const form = { slots: { day }, confirm: 'Book it?', done: 'Booked.' };
  const bot = createBot({ responses: [{ name: 'book', commands: '^book', next: 'form' }], chains: { form } });
  await bot.listen('book friday');
  expect((await bot.listen('no thats perfect')).replies).toEqual([{ text: 'Book it?' }]);
  expect((await bot.listen('no, not friday')).replies).toEqual([{ text: 'Which day?' }]);
});

test.each([
  ['actually scrap the onion', ['ham']],
  ['swap onion for olives', ['ham', 'olives']],
])('%j makes the list %j', async (text, list) => {
  const form = { slots: { topping: { ...topping, many: true }, last } };
  const bot = createBot({ entities, responses: [{ name: 'book', commands: '^book', next: 'form' }], chains: { form } });
  await bot.listen('book ham and onion');
  expect((await bot.listen(text)).vars.topping).toEqual(list);
});

test("a phrase's capture wins over a tagger's mark", async () => {
  const firstWord = { name: 'first-word', learn: () => ({ tag: () => [{ slot: 'album', start: 5, end: 9 }] }) };
  const bot = createBot({
    plugins: [firstWord],
    responses: [{ name: 'play', phrases: 'play {album}', examples: ['put on [Kind of Blue](album)'], next: 'form' }],
    chains: { form: { slots: { album: { ask: 'Which?' }, last } } },
  });
  expect((await bot.listen('play Blue Train')).vars.album).toBe('Blue Train');
});
