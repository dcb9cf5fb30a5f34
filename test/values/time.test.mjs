import { createBot } from 'repartee';
import { expect, test } from 'vitest';
import { filled, read, rows, seeded, UNASKED, WEDNESDAY } from './time-form.mjs';

const ANSWERS = {
  en: `7 = 19:00 | 7.30 = 19:30 | 1930 = 19:30 | 07:30 = 07:30 | 9 = 09:00 | 12am = 00:00 | noon = 12:00 | 8 15 = 08:15
    half past seven = 19:30 | quarter to 1 = 12:45 | half nine = 09:30 | ten to six = 17:50 | 20 to 8 = 07:40
    twenty-five past 4 = 16:25 | six oh five pm = 18:05 | six forty-five = 18:45 | seven thirty = 19:30 | 730p = 19:30
    quarter to 12 pm = 11:45 | quarter to midnight = 23:45 | 12 midnight = 00:00 | 9ish = 09:00 | 4:30-ish = 16:30
    an hour before 3pm = 14:00 | 40 minutes after 6 p.m. = 18:40 | two and a half hours after noon = 14:30
    tonight at 8 = 20:00 | tonight at 12 = 00:00 | 7 in the morning = 07:00 | 2 at night = 02:00 | dinner at 8 = 20:00
    good morning, at 7 = 19:00 | 18hr = 18:00 | 0800 hours = 08:00 | nineteen hundred = 19:00 | 8 o'clock = 08:00
    2026-05-01T19:30 = 19:30 | May 5 10pm = 22:00 | 5 May 7 in the evening = 19:00 | for 4 after 7 = 19:00
    in an hour and a half = 11:30 | in about 20 mins = 10:20 | 2 hours ago = 08:00 | an hour from now = 11:00
    +2 hours = 12:00 | +30 min = 10:30 | -30 min = 09:30 | +2 hours 30 minutes = 12:30 | +2 days
    +2h = 12:00 | +99999999999999 hours | 20-30 min
    half-past 6 = 18:30 | how about 6? = 18:00 | for about 6 | May 17, 2018 | half a dozen | at 5 and a half | call 555 1234
    now = 10:00 | 7pm EST = 19:00 | not 7pm, 8pm = 20:00 | 6pm 10 people = 18:00 | at 7 10 people
    tomorrow | tonight | for 4 tomorrow | for 4 tonight | tomorrow 4 people | a second | 25:00 | 7:75 | 14 am | May 5
    2 hours | in 2 days | in a few hours | a few minutes before 3pm | in 2 or 3 hours | $7.30 | 5/6 | not now | 3 to 5 May
    half a pizza | March 5 in the evening | 2026-05-01 | the 5th | I am 7 years old`,
  es: `a las 10 y media = 10:30 | las nueve menos cuarto de la noche = 20:45 | a la una de la tarde = 13:00
    diez para las ocho = 07:50 | mesa para 4 para las 8 = 08:00 | a las 8 y 4 personas = 08:00 | 21 hs = 21:00
    las doce de la noche = 00:00 | mañana por la tarde a las 5 = 17:00 | 7:30 p. m. = 19:30 | dentro de media hora = 10:30
    mediodía y media = 12:30 | hace dos horas = 08:00 | durante 2 horas | el 5 de mayo | una mesa | mañana`,
  fr: `19h30 = 19:30 | 19 h 30 = 19:30 | huit heures moins le quart = 07:45 | midi et demi = 12:30 | minuit dix = 00:10
    vingt et une heures quinze = 21:15 | cet après-midi à 3h = 15:00 | 20h 4 personnes = 20:00 | 8h du soir = 20:00
    dans un quart d'heure = 10:15 | dans 1h30 = 11:30 | il y a 2 heures = 08:00 | pendant 2 heures | deux heures de retard | cet après-midi`,
  de: `viertel vor 3 = 02:45 | halb acht abends = 19:30 | fünf vor halb neun = 08:25 | dreiviertel 8 = 07:45
    um 19 Uhr = 19:00 | 19.30 Uhr = 19:30 | neunzehn Uhr dreißig = 19:30 | um 7 am Freitag = 07:00 | halb eins = 12:30
    morgen Mittag um 1 = 13:00 | 19 Uhr 10 Personen = 19:00 | ein Uhr nachts = 01:00 | in einer halben Stunde = 10:30
    in anderthalb Stunden = 11:30 | vor 2 Stunden = 08:00 | am 3. Mai | 3. Mai | um 3 Tage`,
  pt: `às oito e meia da noite = 20:30 | quinze para as nove = 08:45 | meio-dia e meia = 12:30 | meia-noite = 00:00
    às 20h15 = 20:15 | duas da tarde = 14:00 | daqui a meia hora = 10:30 | dez e vinte e cinco = 10:25 | por 2 horas`,
  zh: `给我一点水 | 一点 = 01:00 | 零点 = 00:00 | 15时20分 = 15:20 | 下午三点半 = 15:30 | 两点一刻 = 02:15 | 差五分三点 = 02:55 | 八点零五分 = 08:05 | 中午一点 = 13:00
    今晚8点 = 20:00 | 晚上十二點 = 00:00 | 十点五十 = 10:50 | 半小时后 = 10:30 | 一个半小时以后 = 11:30 | 快一点 | 三个小时 | 3月5日`,
  it: `alle otto e mezza di sera = 20:30 | le nove meno un quarto = 08:45 | all'una = 01:00 | tra mezz'ora = 10:30`,
  nl: `half 8 = 07:30 | tien over half acht = 07:40 | kwart voor 9 's avonds = 20:45 | over 2 uur = 12:00
    over een kwartier = 10:15 | 19u30 = 19:30 | om 19 uur voor 4 = 19:00 | over een half uur = 10:30`,
  ru: `через 2 часа = 12:00 | через час = 11:00 | в 3 часа дня = 15:00 | без десяти восемь = 07:50 | на 2 часа
    в половине восьмого = 07:30
    полвосьмого вечера = 19:30 | в 19 часов 30 минут = 19:30 | через полчаса = 10:30`,
  ja: '午後7時 = 19:00 | 19時半 = 19:30 | 7時15分 = 07:15 | 2時間後 = 12:00 | 2時間',
  sv: 'kl. 19.30 = 19:30 | halv 8 = 07:30 | om 2 timmar = 12:00',
  fi: 'klo 19 = 19:00 | kahden tunnin päästä = 12:00',
  uk: 'о 19 = 19:00 | через годину = 11:00 | через 30 хвилин = 10:30',
  vi: '2 giờ nữa = 12:00 | sau 30 phút = 10:30',
  id: '2 jam lagi = 12:00 | 2 jam yang lalu = 08:00',
  ar: 'بعد ساعتين = 12:00 | خلال 30 دقيقة = 10:30',
  pl: 'at 7 = 07:00 | 19:30 = 19:30',
};

test.each(rows(ANSWERS))('%s: %j is %s', async (language, text, value) => {
  expect(await read('time', text, { language })).toBe(value);
});

test.each(rows({ en: '7 | by 2030 | at 4 tables | 7.30 | an hour later | now | at 7 = 19:00 | 6ish = 18:00' }))(
  '%s, unasked: %j is %s',
  async (language, text, value) => expect(await read('time', text, UNASKED)).toBe(value),
);

test.each([
  ['en', '8-10pm', '20:00', '22:00'],
  ['en', 'from 9 to 5pm', '09:00', '17:00'],
  ['en', 'from 7pm to 9', '19:00', '21:00'],
  ['en', 'between 10 and 11 in the evening', '22:00', '23:00'],
  ['es', 'entre las 8 y las 10 de la noche', '20:00', '22:00'],
  ['fr', 'de 8h à 10h', '08:00', '10:00'],
  ['de', 'von 8 bis 10 Uhr', '08:00', '10:00'],
  ['zh', '下午3点到5点', '15:00', '17:00'],
])('%s: the range %j gives two values', async (language, text, first, last) => {
  expect(await filled({ first: 'time', last: 'time' }, text, { ...UNASKED, language })).toEqual({ first, last });
});

test('bounds choose the half of the day, but never against the user', async () => {
  expect(await read('time', 'at 8', { min: '17:00' })).toBe('20:00');
  expect(await read('time', 'at 8am', { min: '17:00' })).toBeUndefined();
});

test('a time from now crosses a change of the clocks', async () => {
  expect(await read('time', 'in 2 hours', { now: '2026-03-29T00:30Z', timezone: 'Europe/Oslo' })).toBe('04:30');
});

test.each([
  ['remind me {at:time} to {what}', 'remind me at 5pm to go', '17:00'],
  ['remind me at {at:time} to {what}', 'remind me at 5pm to go', '17:00'],
  ['remind me {at:time} to {what}', 'remind me at about 5 to go', '17:00'],
  ['remind me {at:time} to {what}', 'remind me in 10 minutes to go', '10:10'],
  ['remind me in {at:duration} to {what}', 'remind me in 10 minutes to go', '600'],
  ['remind me {at:date} to {what}', 'remind me on Friday to go', '2026-03-06'],
  ['wait {at:duration} and {what}', 'wait for an hour and go', '3600'],
  ['remind me {at:datetime} to {what}', 'remind me at 5pm tomorrow to go', '2026-03-05T17:00:00.000Z'],
])('the phrase %j reads %j', async (phrase, text, value) => {
  const responses = [{ name: 'remind', phrases: [phrase], say: '{{ captures.at }} {{ captures.what }}' }];
  const bot = createBot({ responses }, { clock: () => Date.parse(WEDNESDAY) });
  expect((await bot.listen(text)).replies[0]?.text).toBe(`${value} go`);
});

test.each('en en-GB es es-MX fr fr-CA de pt zh zh-TW it nl ru ja'.split(' '))(
  '%s: what Intl writes reads back',
  async (language) => {
    const random = seeded(7);
    for (const hourCycle of ['h23', 'h12']) {
      const format = new Intl.DateTimeFormat(language, { timeStyle: 'short', timeZone: 'UTC', hourCycle });
      for (let round = 0; round < 12; round++) {
        const date = new Date(random(1440) * 60_000);
        const text = format.format(date);
        expect([text, await read('time', text, { language })]).toEqual([text, date.toISOString().slice(11, 16)]);
      }
    }
  },
);

test.each(Object.keys(ANSWERS))('%s: no jumble of its words throws or gives a malformed value', async (language) => {
  const random = seeded(11);
  const pieces = [...ANSWERS[language].split(/\s+/), '9'.repeat(400), '99999999999', ':', '-', '+', '1/0'];
  for (let round = 0; round < 25; round++) {
    const text = Array.from({ length: 1 + random(7) }, () => pieces[random(pieces.length)]).join(random(4) ? ' ' : '');
    const vars = await filled({ time: 'time', length: 'duration', moment: 'datetime' }, text, { language });
    expect(vars.time ?? '00:00', text).toMatch(/^(?:[01]\d|2[0-3]):[0-5]\d$/);
    expect(vars.length ?? 0, text).toBeGreaterThanOrEqual(0);
    expect(vars.moment ?? '2026-', text).toMatch(/^\d{4}-/);
  }
});
