import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { run } from '../support/cli.mjs';
import { root } from '../support/files.mjs';

const NOW = Date.parse('2026-03-04T10:00Z');
const formOf = (slots, rest) =>
  createBot({ clock: () => NOW, responses: [{ name: 'open', next: 'form' }], chains: { form: { slots } }, ...rest });

async function answer(slot, text, { client, ...rest } = {}) {
  const bot = formOf({ it: { ask: '?', ...slot } }, rest);
  await bot.trigger('open', client);
  return (await bot.listen(text, client)).vars.it;
}

const dinner = { type: 'time', min: '17:00', max: '22:00' };
const soon = { type: 'date', min: 'today', max: 'in 90 days' };

test.each([
  [dinner, 'at 8', '20:00'],
  [dinner, '8am', undefined],
  [dinner, '11pm', undefined],
  [{ type: 'time', min: '6:00', max: '11:00' }, 'at 7', '07:00'],
  [{ type: 'time', min: '10pm', max: '02:00' }, 'at 1', '01:00'],
  [{ type: 'time', min: '22:00', max: '02:00' }, 'noon', undefined],
  [soon, 'today', '2026-03-04'],
  [soon, '2 June', '2026-06-02'],
  [soon, '3 June', undefined],
  [soon, 'yesterday', undefined],
  [{ type: 'date', max: 'today' }, 'Monday', '2026-03-02'],
  [{ type: 'date', prefer: 'past' }, '20 February', '2026-02-20'],
  [{ type: 'date', prefer: 'past' }, '3/7/48', '1948-03-07'],
  [{ type: 'date', prefer: 'past' }, 'tomorrow', '2026-03-05'],
  [{ type: 'duration', min: 60, max: '2 hours' }, '90 minutes', 5400],
  [{ type: 'duration', min: 60, max: '2 hours' }, '3 hours', undefined],
  [{ type: 'money', max: 50 }, '£60', undefined],
  [{ type: 'money', max: 50 }, '£12.50', { amount: 12.5, currency: 'GBP' }],
  [{ type: 'datetime', min: 'now' }, 'today at 9am', undefined],
  [{ type: 'phone', region: 'gb' }, '020 7946 0958', '+442079460958'],
])('%j reads %j as %j', async (slot, text, value) => {
  expect(await answer(slot, text)).toEqual(value);
});

test("a bound may be in English or in the bot's language", async () => {
  const slot = { type: 'date', min: 'morgen', max: 'in 3 days' };
  const read = (text) => answer(slot, text, { language: 'de' });
  expect([await read('heute'), await read('übermorgen'), await read('1. April')]).toEqual([
    undefined,
    '2026-03-06',
    undefined,
  ]);
});

test('a bound may come from an earlier slot', async () => {
  const bot = formOf({
    from: { type: 'date', ask: 'From?' },
    to: { type: 'date', min: '{{ vars.from }}', ask: 'To?' },
  });
  await bot.trigger('open');
  await bot.listen('10 April');
  expect((await bot.listen('2 April 2026')).vars.to).toBeUndefined();
  expect((await bot.listen('12 April')).vars.to).toBe('2026-04-12');
});

test.each([
  [{ type: 'date', min: 'soonish' }, 'slots.it.min "min" is "soonish", which is no date. Write it like today'],
  [{ type: 'number', max: 'lots' }, 'Write a number'],
  [{ type: 'date', min: 'tomorrow', max: 'today' }, 'Swap them'],
  [{ type: 'email', min: 3 }, 'Use "validate"'],
  [{ type: 'time', prefer: 'past' }, '"prefer" is for date'],
  [{ type: 'phone', region: 'Britain' }, 'two letters'],
])('%j is refused', (slot, message) => {
  expect(() => formOf({ it: { ask: '?', ...slot } })).toThrow(message);
});

test.each([
  [
    ['Send it', 'Keep it'],
    [true, false],
  ],
  [
    ['Cancel my order', 'Leave it'],
    [true, false],
  ],
  [
    ['No', 'Yes'],
    [false, true],
  ],
  [
    ['Yes', 'Maybe', 'No'],
    [true, undefined, false],
  ],
])('the buttons %j of a boolean slot mean %j', async (buttons, values) => {
  expect(await Promise.all(buttons.map((title) => answer({ type: 'boolean', buttons }, title)))).toEqual(values);
});

describe('timezone', () => {
  const sunday = { clock: () => Date.parse('2026-03-09T00:50Z'), timezone: 'America/Los_Angeles' };

  test("is the bot's for a client that gives none", async () => {
    expect(await answer({ type: 'date' }, 'tomorrow', sunday)).toBe('2026-03-09');
    expect(await answer({ type: 'date' }, 'tomorrow', { ...sunday, client: { timezone: 'UTC' } })).toBe('2026-03-10');
  });

  test("is UTC in a template when the client's is unknown", async () => {
    const bot = createBot({ clock: () => NOW, responses: [{ name: 'a', say: '{{ "now" | date: "%H:%M" }}' }] });
    expect((await bot.trigger('a', { timezone: 'Pacific Time' })).replies).toEqual([{ text: '10:00' }]);
  });

  test('must be known', () => {
    expect(() => createBot({ timezone: 'Mars/Olympus', responses: [] })).toThrow('"timezone" must be a time zone');
  });

  test.each(['Asia/Tokyo', 'America/Lima'])('templates follow it and the clock, on a server in %s', (TZ) => {
    const texts = ['now', '2026-07-01T12:00:00Z', '2026-03-11', 'March 11, 2026', '2026-03-11T08:30', 'never'];
    const say = texts.map((text) => `{{ "${text}" | date: "%d %H:%M" }}`).join();
    const script = `require('repartee')
      .createBot({ clock: () => ${sunday.clock()}, timezone: '${sunday.timezone}', responses: [{ name: 'a', say: '${say}' }] })
      .trigger('a').then((turn) => console.log(turn.replies[0].text))`;
    expect(run(process.execPath, ['-e', script], { cwd: root, env: { TZ } }).stdout).toBe(
      '08 17:50,01 05:00,11 00:00,11 00:00,11 08:30,never\n',
    );
  });
});

test('after ready(), no turn loads a module', () => {
  const types = 'number ordinal money boolean name email phone url date time datetime duration'.split(' ');
  const slots = Object.fromEntries(types.map((type) => [type, { type, ask: '?' }]));
  const script = `(async () => {
    const bot = await require('repartee').createBot(${JSON.stringify({ responses: [{ name: 'a', next: 'f' }], chains: { f: { slots } } })}).ready();
    const loaded = Object.keys(require.cache);
    await bot.trigger('a');
    await bot.listen('no, 3 on Friday at 7 for £5, +44 20 7946 0958');
    console.log(Object.keys(require.cache).slice(loaded.length));
  })()`;
  expect(run(process.execPath, ['-e', script], { cwd: root }).stdout).toBe('[]\n');
});
