import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';

const WEDNESDAY = '2026-03-04T10:00Z';

/** The dates that `text` gives two slots, as the answer to the first question or, unasked, as the opening message. */
async function dates(text, { language = 'en', now = WEDNESDAY, timezone, asked = true } = {}) {
  const slots = { first: { type: 'date', ask: 'From?' }, last: { type: 'date', ask: 'To?' } };
  const responses = [{ name: 'start', commands: ['^start'], next: 'form' }];
  const bot = createBot(
    { language, responses, chains: { form: { slots, done: 'Done.' } } },
    { clock: () => Date.parse(now) },
  );
  if (asked) await bot.listen('start', { timezone });
  const { vars } = await bot.listen(asked ? text : `start ${text}`, { timezone });
  return [vars.first, vars.last].filter(Boolean).join(' ');
}

/** Under each reading, the texts that have it. A date with no year is in 2026. */
const READINGS = {
  en: {
    '02-27': 'last Friday|5 days ago|Friday last week',
    '03-01': '-3 days|3d ago',
    '03-03': 'yesterday|last night',
    '03-04': 'tonight|wednesday|this evening',
    '03-05':
      'tomorrow in 3d|tomorrow - 3 days|tomorrow + 2 kids|tomorrow at 7|tomorrow 4 people|is this tomorrow|tomorrow, Thursday|Christmas party tomorrow',
    '03-06':
      'the day after tomorrow|Friday 7pm|Friday 7.30|for 4 Friday|fri|this coming Friday|Friday for 3 days|Friday after the meeting|stay 3 days on Friday',
    '03-07':
      '+3 days|+ 3 days|+3d|in 3d|3d from now|tomorrow + 2 days|in roughly 3 days|3 days forward|in 3 days|a table for 3 days from now|this weekend|sat please|on sat|the day after Friday',
    '03-09': 'on Monday|Monday of next week',
    '03-13':
      'in 1w 2d|Friday +1 week|Friday the 13th|next Friday|a week on Friday|9 days from today|Friday week|next week Friday',
    '03-19': 'two weeks from tomorrow',
    '03-20': 'Friday in two weeks|the Friday after next|in 2 weeks and 2 days',
    '03-24': 'the 24th|24th|the twenty-fourth please',
    '03-27': 'the last Friday of this month',
    '03-31': 'the end of March|the last day of the month',
    '03-12 03-13': 'Thursday or Friday next week',
    '04-02': 'the 2nd|the 2nd of next month',
    '04-10': 'the Friday after Easter',
    '04-30': 'the last day of April',
    '05-03': '3 May 4 people|May 3 7pm|7:30 May 3|2026-05-03T19:30|3-may-26|Sun, 3 May 2026|May 3rd, Sunday',
    '05-04': 'in 2 months|the first Monday in May',
    '05-05': 'for 4 May 5|for 4, May 5|at 7 on May 5',
    '05-06': '5/6|5/6/26|5.6.2026|20260506',
    '05-24': 'the 24th of May|24/5',
    '11-26': 'Thanksgiving',
    '12-25': 'Friday, December the 25th|Christmas|Dec. 25',
    '2027-02-22': 'February twenty second',
    '2027-03-01': '1 March',
    '2027-05-03': "3 May next year|May 3, '27",
    '2028-02-29': '29 February',
    '2048-03-07': '3/7/48',
    '1993-08-15': 'fifteen August nineteen ninety-three',
    '03-09 03-13': 'from monday to friday|mon-fri',
    '05-03 05-05': '3 to 5 May|3-5 May|May 3-5|from the 3rd to the 5th of May|5/3-5/5',
    '2028-05-03 2028-06-05': '3 May to 5 June 2028',
    '2028-05-03 2028-05-05': 'May 3 to 5, 2028',
    '': `7pm|for 4|2 people|I may go|4 may come|a second|the second one|the 3rd floor|30 February|February 30th|32 May|May|next week|
      Monday the 13th|Mon 13th|Monday 3 May|for 2 days|in 2 hours|now|1.5|1.2.3|1/2 cup|020-12-05-1234|the 3rd of Mey|Friday in May|
      three working days from Friday|2 or 3 days from now|1.5 weeks from now|in a week and a half|the second Friday|every Friday|
      in 3D cinema|a film in 3d|flight + 3 days|Paris - 3 days|2-3 days|+3|3d|
      for 4 in May|for 4 next month|Friday next month|the weekend after Friday|a few days before 3 May|in the week|Merry Christmas|in 99999999999 days`,
  },
  'en-GB': { '06-05': '5/6', '05-24': '5/24' },
  es: {
    '03-05': 'mañana|mañana por la mañana',
    '03-06': 'pasado mañana|el viernes por la mañana|el día viernes',
    '03-13': 'el viernes de la semana que viene|el próximo viernes',
    '03-18': 'dentro de dos semanas',
    '03-24': 'el 24|el día veinticuatro',
    '05-01': 'el primero de mayo|1.º de mayo de 2026|el 1 del 5',
    '05-03 05-05': 'del 3 al 5 de mayo',
    '': 'por la mañana|dos días antes del viaje|a las 7|a la una',
  },
  fr: {
    '03-01': 'il y a trois jours',
    '03-06': 'après-demain|vendredi soir',
    '03-13': 'vendredi prochain|vendredi en huit',
    '05-01': 'le 1er mai|le premier mai deux mille vingt-six',
    '05-03 05-05': 'du 3 au 5 mai',
    '': 'la veille de vendredi|sept personnes|au bord de la mer',
  },
  de: {
    '03-04': 'heute Morgen',
    '03-06': 'Guten Morgen, am Freitag bitte|uebermorgen|Freitagabend|Freitag morgen',
    '03-11': 'heute in einer Woche|in sieben Tagen nach Berlin',
    '03-13': 'nächste Woche Freitag',
    '03-20': 'übernächsten Freitag',
    '05-03': 'am 3. Mai|3.5.|am 3.5. um 19 Uhr|3. 5. 2026|Sonntag, den dritten Mai|am dritten fünften',
    '05-03 05-05': 'vom 3. bis 5. Mai',
    '': 'am Morgen|so gegen acht|19.30 Uhr|um 10.10.|wir sind 4.',
  },
  pt: {
    '03-06': 'depois de amanhã|sexta|na sexta-feira',
    '03-07': 'daqui a três dias',
    '03-24': 'dia 24|dia 24/3',
    '': 'a segunda via',
  },
  it: {
    '03-02': 'due giorni fa',
    '03-06': 'dopodomani|venerdi',
    '03-13': 'venerdì prossimo',
    '05-03': 'il tre maggio',
  },
  nl: {
    '03-06': 'overmorgen|vrijdagavond',
    '03-13': 'volgende week vrijdag',
    '03-18': 'over twee weken',
    '': 'goede morgen',
  },
  ru: {
    '03-06': 'послезавтра|в пятницу',
    '03-11': 'через неделю',
    '03-13': 'в пятницу на следующей неделе',
    '05-03': '3 мая 2026 года|третьего мая|3-го мая',
  },
  zh: {
    '02-27': '上周五',
    '03-06': '后天|周五三点|这个星期五',
    '03-07': '三天后|大後天',
    '03-13': '下周五',
    '04-05': '下个月5号',
    '05-03': '5月3日|二〇二六年五月三号|26-05-03',
    '2027-05-03': '明年5月3日',
    '05-03 05-05': '5月3日到5日',
    '': '5月|农历五月三日|3号线|每周五',
  },
  ar: { '03-06': 'بعد غد' },
  fi: { '03-06': 'ylihuomenna|perjantaina' },
  id: { '03-06': 'lusa', '05-03': '3 Mei' },
  ja: { '03-06': '明後日|金曜日', '05-03': '5月3日', '': '来年の5月3日|明日の翌日' },
  sv: { '03-06': 'på fredag|i övermorgon', '05-03': '3 maj', '': 'två veckor efter fredag' },
  uk: { '03-06': 'післязавтра', '05-03': '3 травня' },
  vi: { '03-06': 'ngày kia' },
  tr: { '03-05': 'tomorrow', '06-05': '5/6' },
};

describe.each(Object.entries(READINGS))('%s', (language, readings) => {
  const cases = Object.entries(readings).flatMap(([days, texts]) =>
    texts.split(/\|\s*/).map((text) => [text, days.replace(/(?<![\d-])\d\d-/g, '2026-$&')]),
  );
  test.each(cases)('%j is %j', async (text, days) => expect(await dates(text, { language })).toBe(days));
});

test.each([
  ['I sat there', ''],
  ['the 24th', ''],
  ['on the 24th', '2026-03-24'],
  ['a table for the 24th please', '2026-03-24'],
  ['version 5.6', ''],
])('unasked, %j is %j', async (text, days) => expect(await dates(text, { asked: false })).toBe(days));

test.each([
  ['today', '2026-03-05', '2026-03-04T23:30Z', 'Europe/Oslo'],
  ['today', '2026-03-03', '2026-03-04T02:00Z', '-03:30'],
  ['tomorrow', '2026-03-29', '2026-03-28T22:30Z', 'Europe/Oslo'],
  ['in a month', '2026-02-28', '2026-01-31T12:00Z', 'UTC'],
  ['Easter', '2038-04-25', '2038-01-01T12:00Z', 'UTC'],
])('%j is %s at %s in %s', async (text, day, now, timezone) => expect(await dates(text, { now, timezone })).toBe(day));

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

test.each(['en', 'en-GB', 'es', 'fr', 'de', 'pt', 'it', 'nl', 'ru', 'zh'])(
  'what Intl writes in %s reads back',
  async (language) => {
    const random = seeded(7);
    for (const dateStyle of ['full', 'long', 'medium', 'short']) {
      const format = new Intl.DateTimeFormat(language, { dateStyle, timeZone: 'UTC' });
      for (let n = 0; n < 24; n++) {
        const day = new Date(Date.UTC(1960 + random(90), n % 12, 1 + random(31)));
        const text = format.format(day);
        expect(await dates(text, { language }), text).toBe(day.toISOString().slice(0, 10));
      }
    }
  },
);

test.each(Object.keys(READINGS))('any jumble of words in %s gives real days or none', async (language) => {
  const random = seeded(11);
  const pieces = [
    ...Object.values(READINGS[language])
      .join(' ')
      .split(/[\s|]+/),
    ...'0 29 31 9999 . - / , : ( \ud83d'.split(' '),
  ];
  for (let n = 0; n < 60; n++) {
    const text = Array.from(
      { length: 1 + random(7) },
      () => pieces[random(pieces.length)] + (random(4) ? ' ' : ''),
    ).join('');
    expect(await dates(text, { language }), text).toMatch(/^(\d{4}-\d\d-\d\d ?)*$/);
  }
});
