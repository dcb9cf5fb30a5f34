import fc from 'fast-check';
import { createBot, loadBot, memoryStore } from 'repartee';
import { describe, expect, test } from 'vitest';
import { createActor } from 'xstate';
import * as desk from '../../conversations/booking/actions.mjs';
import { gate, heard, mistakesIn, said, talk, yamlBot } from '../support/bots.mjs';

const trip = (more = '') => String.raw`
entities:
  city: { Oslo: [], Berlin: [], York: [], New York: [nyc] }
responses:
  - { name: book, commands: '\bticket\b', next: trip }
  - { name: fly, phrases: 'fly {to:city} out of {from:city}', next: trip }
  - { name: solo, commands: ^solo$, set: { seats: 1 }, next: trip }
  - { name: hours, keywords: [when, open], anywhere: true, say: Noon. }
  - { name: weather, commands: ^weather, anywhere: true, next: weather }
  - { name: note, commands: ^note, anywhere: true, next: note }
  - { name: quit, commands: ^quit, anywhere: true, say: Bye., next: end }
  - { name: ping, say: Still there? }
  - { name: commandNotFound, say: Pardon? }
chains:
  trip:
    slots:
      from: { type: city, after: [from], ask: From where? }
      to: { type: city, after: [to], ask: Where to? }
      seats: { type: number, min: 1, max: 9, ask: How many seats?, invalid: One to nine please. }
    done: { say: '{{ vars.from }} to {{ vars.to }}, {{ vars.seats }}.' }
    giveUp: { say: Giving up. }
  weather:
    slots:
      from: { type: city, ask: Weather where?, buttons: [Oslo] }
    done: Sun in {{ vars.from }}.
  note:
    slots:
      count: { type: number, after: for, ask: How many? }
      note: { ask: What note? }
    done: 'Noted: {{ vars.note }} ({{ vars.count }})'
${more}`;

describe('filling', () => {
  test.each([
    [['ticket', 'oslo', 'nyc', 'two'], 'Oslo to New York, 2.'],
    [['a ticket to Oslo'], 'From where?'],
    [['a ticket to Oslo', 'Berlin', '1'], 'Berlin to Oslo, 1.'],
    [['ticket', 'to new york', 'york', '1'], 'York to New York, 1.'],
    [['3 seats, ticket to Berlin from Oslo'], 'Oslo to Berlin, 3.'],
    [['ticket', 'Oslo to Berlin for 2'], 'Oslo to Berlin, 2.'],
    [['ticket Oslo'], 'Where to?'],
    [['fly nyc out of Oslo', '1'], 'Oslo to New York, 1.'],
    [['ticket from York to Berlin', 'No, to Oslo'], 'How many seats?'],
    [['ticket from York to Berlin', 'No, to Oslo', '1'], 'York to Oslo, 1.'],
    [['ticket', 'York', 'no, Berlin', 'Oslo', '1'], 'Berlin to Oslo, 1.'],
    [['ticket from York to Berlin', 'Oslo, not York', '1'], 'Oslo to Berlin, 1.'],
    [['ticket from York to Oslo', '3 and a half'], 'York to Oslo, 3.5.'],
    [['ticket for 2', 'actually make it 3', 'York', 'Oslo'], 'York to Oslo, 3.'],
    [['ticket from York to Oslo for 2', 'ticket'], 'From where?'],
    [['ticket from York to Oslo for 2', 'solo', 'Oslo', 'York'], 'Oslo to York, 1.'],
    [['ticket from York to Oslo', '12'], 'One to nine please. | How many seats?'],
    [['ticket from York to Oslo', 'lots'], 'One to nine please. | How many seats?'],
    [['note', '2', 'no nuts for 3 of us'], 'Noted: no nuts for 3 of us (2)'],
    [['note', '2', 'no, for 3', '{{ x }}'], 'Noted: {{ x }} (3)'],
  ])('%j ends with %j', async (messages, last) => {
    expect((await talk(await yamlBot(trip()), messages)).at(-1)).toBe(last);
  });

  test('an answer is a turn via slot, with typed values in vars', async () => {
    const bot = await yamlBot(trip());
    await bot.listen('ticket');
    const turn = await bot.listen('two from nyc');
    expect(turn).toMatchObject({ via: 'slot', response: 'trip', chain: 'trip' });
    expect(turn.vars).toEqual({ from: 'New York', seats: 2 });
  });

  test('validate refuses with false or a text, and keeps the earlier value', async () => {
    const validate = async ({ value, vars }) => (value === 13 ? 'Unlucky.' : vars.n !== 4);
    const slots = { n: { type: 'number', ask: 'N?', invalid: 'Bad.', validate }, ok: { type: 'boolean', ask: 'Ok?' } };
    const bot = createBot({
      responses: { commands: 'go', next: 'f' },
      chains: { f: { slots, done: '{{ vars.n }} {{ vars.ok }}' } },
    });
    expect(await talk(bot, ['go', '13', '4', '5', 'no, 13', 'no, 6', 'no'])).toEqual([
      'N?',
      'Unlucky. | N?',
      'Bad. | N?',
      'Ok?',
      'Unlucky. | Ok?',
      'Ok?',
      '6 false',
    ]);
  });

  test('a done action can empty a slot and stay', async () => {
    const action = ({ vars }) => (vars.n === 1 && delete vars.n, 'stay');
    const chains = { f: { slots: { n: { type: 'number', ask: 'N?' } }, done: { action } } };
    const bot = createBot({ responses: { commands: 'go', next: 'f' }, chains });
    expect(await talk(bot, ['go', '1'])).toEqual(['N?', 'N?']);
    expect((await bot.listen('2')).chain).toBe(null);
  });

  test('a plugin adds a type, and an unknown one stops the load', async () => {
    const yaml = 'responses: { commands: go, next: f }\nchains: { f: { slots: { c: { type: colour, ask: Which? } } } }';
    const find = (text) =>
      [...text.matchAll(/#\w{3}/g)].map(({ 0: value, index }) => ({ start: index, end: index + 4, value }));
    expect((await (await yamlBot(yaml, { plugins: { name: 'colour', find } })).listen('go #f00')).vars).toEqual({
      c: '#f00',
    });
    const faulty = await yamlBot(yaml, { plugins: { name: 'colour', find: () => 'red' } });
    const warnings = heard(faulty, 'warning');
    expect([said(await faulty.listen('go')), warnings[0].code]).toEqual(['Which?', 'ENTITY']);
    expect(await mistakesIn(yaml)).toEqual([expect.stringMatching(/^2:36 no type "colour"/)]);
  });

  test('forms that open each other with nothing to ask are an error', async () => {
    const chains = { f: { slots: { a: { ask: '?', when: 'false' } }, done: { next: 'f' } } };
    const bot = createBot({ responses: { commands: 'go', next: 'f' }, chains });
    await expect(bot.listen('go')).rejects.toMatchObject({ code: 'ERR_FORM_CYCLE' });
  });

  test('each slot is a state of the machine', async () => {
    const actor = createActor((await yamlBot(trip())).machine).start();
    const states = ['book', '@ask/seats', 'trip/done'].map((type) => (actor.send({ type }), actor.getSnapshot().value));
    expect(states).toEqual([{ trip: 'from' }, { trip: 'seats' }, 'default']);
  });
});

describe('what a message turns down', () => {
  const open = (more = '') =>
    yamlBot(
      `
entities: { city: [London, Leeds], product: [laptop, phone] }
responses:
  - { name: book, commands: ^book, next: visit }
  - { name: hours, examples: [are you open on sunday], anywhere: true, say: Nine to five. }
chains:
  visit:
    slots:
      city: { type: city, ask: City? }
      day: { type: date, ask: Day? }
      ok: { type: boolean, ask: '{{ vars.city }} {{ vars.day | date: "%a" }}?' }
      product: { type: product, ask: Product? }
    done: '{{ vars.product }}'
${more}`,
      { clock: () => Date.UTC(2027, 2, 3) },
    );

  test.each([
    [['book friday', 'not in London, in Leeds'], 'Leeds Fri?'],
    [['book friday', 'anywhere but London'], 'City?'],
    [['book friday', 'not that, Leeds'], 'Leeds Fri?'],
    [['book Leeds', "I can't do Monday, how about Tuesday"], 'Leeds Tue?'],
    [['book Leeds', "Monday doesn't work. Tuesday?"], 'Leeds Tue?'],
    [['book Leeds', 'any day but Friday'], 'Day?'],
    [['book Leeds', 'why not Friday'], 'Leeds Fri?'],
    [['book London friday', 'yes but in Leeds'], 'Leeds Fri?'],
    [['book London friday', 'yes, but Monday'], 'London Mon?'],
    [['book London friday', "I don't think that's correct"], 'London Fri?'],
    [['book London friday', 'is that ok?'], 'London Fri?'],
    [['book London friday', 'ok wait'], 'London Fri?'],
    [['book London friday', "yes, can't wait"], 'Product?'],
    [['book London friday', "I wasn't going to but ok"], 'Product?'],
    [['book London friday', 'yes', 'not the laptop, the phone'], 'phone'],
    [['book London friday', 'yes', "my phone doesn't work"], 'phone'],
    [['book', 'are you open on sunday', 'Leeds'], 'Day?'],
    [['book', 'how about sunday?', 'Leeds'], 'Leeds Sun?'],
  ])('%j ends with %j', async (messages, last) => {
    expect((await talk(await open(), messages)).at(-1)).toBe(last);
  });

  test.each([
    ['No. Monday.', 'London Mon?'],
    ['No! Leeds', 'Leeds Fri?'],
    ['No. Are you open on', 'Nine to five. | Product?'],
  ])('with several sentences, %j gives %j', async (message, last) => {
    expect((await talk(await open('sentences: true'), ['book London friday', message])).at(-1)).toBe(last);
  });
});

describe('retries', () => {
  test('a form asks again three times, and an answer starts the count afresh', async () => {
    const bot = await yamlBot(trip());
    await talk(bot, ['ticket', 'x', 'x', 'x', 'Oslo', 'York']);
    expect((await talk(bot, ['0', 'x', '10'])).at(-1)).toBe('One to nine please. | How many seats?');
    expect(await bot.listen('10')).toMatchObject({ replies: [{ text: 'Giving up.' }], chain: null });
  });

  test('an ordinary chain takes them too', async () => {
    const chains = { c: { retries: 1, giveUp: 'Enough.', responses: { name: 'commandNotFound', say: 'Again?' } } };
    const bot = createBot({ responses: { commands: 'go', next: 'c' }, chains });
    expect(await talk(bot, ['go', 'x'])).toEqual(['', 'Again?']);
    expect(await bot.listen('x')).toMatchObject({
      replies: [{ text: 'Enough.' }],
      response: 'commandNotFound',
      chain: null,
    });
  });
});

describe('digressions', () => {
  test('are answered, in a free-text slot too, and the question is put again', async () => {
    const bot = await yamlBot(trip());
    expect(await talk(bot, ['note', 'when do you open', '1', 'when do you open'])).toEqual([
      'How many?',
      'Noon. | How many?',
      'What note?',
      'Noon. | What note?',
    ]);
  });

  test('nest and resume, even where two forms share a slot', async () => {
    const bot = await yamlBot(trip());
    await talk(bot, ['ticket from York', 'note']);
    expect((await bot.listen('weather')).replies).toEqual([{ text: 'Weather where?', buttons: ['Oslo'] }]);
    expect(await talk(bot, ['Oslo', '1', 'hi', 'Berlin', '2'])).toEqual([
      'Sun in Oslo. | How many?',
      'What note?',
      'Noted: hi (1) | Where to?',
      'How many seats?',
      'York to Berlin, 2.',
    ]);
  });

  test('are all abandoned by next: end', async () => {
    expect((await talk(await yamlBot(trip()), ['ticket', 'weather', 'quit', 'Oslo'])).slice(2)).toEqual([
      'Bye.',
      'Pardon?',
    ]);
  });

  test('past the depth drop the oldest chain', async () => {
    const bot = await yamlBot(trip('limits: { digressions: 1 }'));
    const warnings = heard(bot, 'warning');
    expect((await talk(bot, ['ticket', 'weather', 'note', '1', 'hi', 'Oslo'])).at(-1)).toBe('Sun in Oslo.');
    expect(warnings).toMatchObject([{ code: 'DIGRESSION_DEPTH' }]);
  });
});

describe('sentences', () => {
  test.each([
    [['When do you open? A ticket please.'], 'Noon. | From where?'],
    [['I need a ticket. From Oslo to Berlin. Be quick!'], 'How many seats?'],
    [['When do you open?A ticket please'], 'Noon. | From where?'],
    [['Foo. Bar. When do you open?'], 'Pardon? | Noon.'],
    [['ticket from York to Oslo', 'Foo. Bar.'], 'One to nine please. | How many seats?'],
    [['note for 1', 'Ring twice. Then wait.'], 'Noted: Ring twice. Then wait. (1)'],
    [['note for 1. Ring twice.'], 'What note?'],
  ])('%j ends with %j', async (messages, last) => {
    expect((await talk(await yamlBot(trip('sentences: true')), messages)).at(-1)).toBe(last);
  });

  test('are each reported, and only when asked for', async () => {
    const turn = await (await yamlBot(trip('sentences: true'))).listen('When do you open? Foo.');
    expect(turn).toMatchObject({
      response: 'hours',
      sentences: [{ response: 'hours' }, { text: 'Foo.', via: 'none' }],
    });
    expect(said(await (await yamlBot(trip())).listen('When do you open? Foo.'))).toBe('Noon.');
  });
});

describe('events', () => {
  test('trigger runs a response, and a form carries on after it', async () => {
    const bot = await yamlBot(trip());
    expect(await bot.trigger('book')).toMatchObject({ via: 'trigger', replies: [{ text: 'From where?' }] });
    expect(said(await bot.trigger('ping'))).toBe('Still there? | From where?');
    await expect(bot.trigger('pnig')).rejects.toThrow('Did you mean "ping"?');
  });

  test('trigger and reset wait their turn, and touch only that user', async () => {
    const slow = gate();
    const action = ({ vars }) => slow.opened.then(() => void (vars.n = 1));
    const bot = createBot({
      responses: [
        { commands: 'slow', action },
        { name: 'show', say: '[{{ vars.n }}]' },
      ],
    });
    const [a, b] = [{ userId: 'a' }, { userId: 'b' }];
    const all = [
      bot.listen('slow', a),
      bot.listen('slow', b),
      bot.trigger('show', a),
      bot.reset(a),
      bot.trigger('show', a),
    ];
    slow.open();
    const turns = await Promise.all([...all, bot.trigger('show', b)]);
    expect([turns[2], turns[4], turns[5]].map(said)).toEqual(['[1]', '[]', '[1]']);
  });
});

test.each([
  ['{ slots: { a: { type: number } } }', 'needs "ask"'],
  ['{ slots: { a: { ask: x, min: 3, max: 1 } } }', 'Swap them'],
  ['{ slots: { a: { ask: x, tpye: date } } }', 'Did you mean "type"?'],
  ['{ slots: { a: { ask: x } }, done: { nxt: end } }', 'Did you mean "next"?'],
  ['{ slots: { a: { ask: x, type: [S, M] } } }', 'under `entities`'],
  ['{ slots: { a: { ask: x, when: vars.b && vars.c } } }', 'Liquid has no &&'],
  ['{ slots: { a: { ask: x } }, declined: x }', '"declined" needs "confirm"'],
  ['{ responses: [], confirm: x }', '"confirm" needs "slots"'],
  ['{ responses: [], done: x }', '"done" needs "slots"'],
])('the form %s is refused', async (form, words) => {
  expect(await mistakesIn(`responses: []\nchains: { f: ${form} }`)).toEqual([expect.stringContaining(words)]);
});

describe('the booking bot', () => {
  const clock = () => Date.UTC(2027, 2, 3, 10);
  const actions = { ...desk, book: ({ vars }) => void (vars.reference = 'B1001') };
  const start = (store) => loadBot('conversations/booking', { actions, clock, store });

  test('books from one message, a correction and a digression', async () => {
    const bot = await start();
    expect(
      await talk(bot, [
        'Hi! A table for 8 tomorrow at 7pm under Ada at the waterfront',
        'no, at 11pm',
        'call me',
        '020 7946 0000',
        'no',
        'skip',
        'none',
        'yes',
      ]),
    ).toEqual([
      'Welcome to the Copper Pot. | Would your party like the set menu?',
      'We seat guests from noon to nine. | Would your party like the set menu?',
      'On which number?',
      'We will call +442079460000 within the hour. | Would your party like the set menu?',
      'A phone number?',
      'Cake, flowers or a high chair?',
      'Harbour, 8 on Thursday 4 March at 19:00, for Ada. Shall I book it?',
      'Booked. Your reference is B1001.',
    ]);
    expect(said(await bot.trigger('reminder'))).toBe('A reminder of your table on Thursday at 19:00.');
  });

  test('answers the same when the session is saved and restored between any two messages', async () => {
    const message = fc.constantFrom(
      ...[
        'a table',
        'table for 8 at the harbour',
        'downtown',
        '4',
        '40',
        'friday at 7pm',
        'monday',
        'no, for 2',
        'yes',
        'no',
      ],
      ...['Ada', 'when do you open', 'call me', '020 7946 0000', 'stop', 'blah', 'Hi! Book a table. Tomorrow.'],
      ...['skip', 'none', 'go back', 'change the date', 'cake', 'and flowers too', 'yes', 'Yes. Make it Sunday.'],
    );
    const check = async (opening, steps) => {
      const steady = await start();
      let store = memoryStore();
      let restarted = await start(store);
      for (const [text, restart] of [...opening.map((text) => [text, true]), ...steps]) {
        if (restart) {
          const record = store.get('default');
          store = memoryStore();
          if (record) store.set('default', JSON.stringify(JSON.parse(record)), 1e9);
          restarted = await start(store);
        }
        expect(await restarted.listen(text)).toEqual(await steady.listen(text));
      }
    };
    const steps = fc.array(fc.tuple(message, fc.boolean()), { minLength: 8, maxLength: 16 });
    const toReadBack = ['a table for 2 downtown on Friday at 7pm under Ada', 'skip', 'cake'];
    const opening = fc.nat(3).map((count) => toReadBack.slice(0, count));
    await fc.assert(fc.asyncProperty(opening, steps, check), { seed: 5, numRuns: 40 });
  });
});
