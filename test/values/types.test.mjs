import { createBot } from 'repartee';
import { afterEach, describe, expect, test, vi } from 'vitest';

const WEDNESDAY = '2026-03-04T10:00Z';

/** The variables after `text`, sent as the answer to the first question or, unasked, as the opening message. */
async function filled(types, text, { language = 'en', now = WEDNESDAY, timezone, asked = true } = {}) {
  const slots = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type, ask: `${name}?` }]));
  const definition = {
    responses: [{ name: 'start', commands: ['^start'], next: 'form' }],
    chains: { form: { slots, done: { say: 'Done.' } } },
  };
  const bot = createBot({ ...definition, language }, { clock: () => Date.parse(now) });
  if (asked) await bot.listen('start', { timezone });
  return (await bot.listen(asked ? text : `start ${text}`, { timezone })).vars;
}

const read = async (type, text, options) => (await filled({ value: type }, text, options)).value;
const UNASKED = { asked: false };
const none = (texts, options) => texts.map((text) => [text, undefined, options]);

const CASES = {
  email: [
    ['It is Ann.Lee+x@example.co.uk.', 'Ann.Lee+x@example.co.uk'],
    ['<a@example.com>', 'a@example.com'],
    ...none(['a@example', 'a..b@example.com', 'a@b@example.com']),
  ],
  url: [
    ['(see https://example.com/a_(b)).', 'https://example.com/a_(b)', UNASKED],
    ['www.example.com, thanks', 'www.example.com'],
    ['example.com', undefined, UNASKED],
    ...none(['a@example.com', '3.5', 'https://']),
  ],
};

describe.each(Object.entries(CASES))('%s', (type, cases) => {
  test.each(cases)('%j is %j', async (text, value, options) => {
    expect(await read(type, text, options)).toBe(value);
  });
});

test('one message fills a number, a date and a time', async () => {
  const types = { seats: 'number', day: 'date', hour: 'time' };
  const expected = { seats: 4, day: '2026-03-05', hour: '19:00' };
  for (const text of ['for 4 tomorrow at 7pm', 'tomorrow, table for 4 at 7', 'at 7 on March 5 for four']) {
    expect(await filled(types, text, UNASKED)).toEqual(expected);
  }
});

afterEach(() => vi.unstubAllEnvs());

test.each(['Pacific/Kiritimati', 'America/New_York'])("the process's zone, %s, changes nothing", async (zone) => {
  vi.stubEnv('TZ', zone);
  const now = '2026-03-07T23:30Z';
  expect(await read('date', 'tomorrow', { now })).toBe('2026-03-08');
  expect(await read('time', 'in 14 hours', { now })).toBe('13:30');
});
