import { expect, test } from 'vitest';
import { filled, read, rows, seeded, UNASKED } from './time-form.mjs';

const ANSWERS = {
  en: `tomorrow at 7pm = 03-05T19:00 | 7pm on Friday = 03-06T19:00 | Friday evening at 8 = 03-06T20:00
    in 2 hours = 03-04T12:00 | at 5pm = 03-04T17:00 | 9am = 03-05T09:00 | today at 8 = 03-04T20:00
    tonight at midnight = 03-05T00:00 | Friday night at 1 = 03-07T01:00 | Wednesday at 9am = 03-11T09:00
    2026-05-01T19:30 = 05-01T19:30 | 2026-05-01T19:30:15+02:00 = 05-01T17:30 | 2026-05-01T19:30-04:00 = 05-01T23:30
    May 5 at noon = 05-05T12:00 | tomorrow 7 = 03-05T19:00 | tomorrow | Friday evening | in 2 days | May 5
    30 February at 5pm | next month at 5pm | tomorrow at 7pm CST | tomorrow at 25:00`,
  es: 'mañana a las 8 de la tarde = 03-05T20:00 | el viernes por la mañana a las 9 = 03-06T09:00',
  fr: 'demain à 19h30 = 03-05T19:30',
  de: 'am Freitag um halb acht abends = 03-06T19:30',
  pt: 'amanhã às 20h = 03-05T20:00',
  zh: '明天下午3点 = 03-05T15:00',
  ja: '明日の午後7時 = 03-05T19:00',
};

test.each(rows(ANSWERS))('%s: %j is %s', async (language, text, value) => {
  expect((await read('datetime', text, { language }))?.slice(0, 16)).toBe(value && `2026-${value}`);
});

test.each([
  ['28 March at 9am', '2026-03-28T08:00:00.000Z'],
  ['29 March at 9am', '2026-03-29T07:00:00.000Z'],
  ['29 March at 2:30am', undefined],
  ['25 October at 2:30am', '2026-10-25T00:30:00.000Z'],
  ['tomorrow at 9am UTC', '2026-03-05T09:00:00.000Z'],
])('in Oslo, %j is %s', async (text, value) => {
  expect(await read('datetime', text, { timezone: 'Europe/Oslo' })).toBe(value);
});

test('a value between the day and the time is left for its own slot', async () => {
  const vars = await filled({ when: 'datetime', seats: 'number' }, 'tomorrow for 4 people at 7pm', UNASKED);
  expect(vars).toEqual({ when: '2026-03-05T19:00:00.000Z', seats: 4 });
});

test.each(['America/Los_Angeles', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'America/Santiago'])(
  'what a clock in %s shows reads back',
  async (timeZone) => {
    const random = seeded(5);
    const format = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'short', timeZone });
    for (const day of ['03-08', '04-04', '04-05', '09-06', '10-03', '11-01']) {
      for (let round = 0; round < 4; round++) {
        const text = format.format(Date.parse(`2026-${day}`) + random(1440) * 60_000);
        expect(format.format(new Date(await read('datetime', text, { timezone: timeZone })))).toBe(text);
      }
    }
  },
);
