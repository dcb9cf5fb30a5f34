import { expect, test } from 'vitest';
import { filled, read, rows, seeded, UNASKED } from './time-form.mjs';

const ANSWERS = {
  en: `90 seconds = 90 | half an hour = 1800 | an hour and a half = 5400 | two and a half hours = 9000 | 1.5 hrs = 5400
    three quarters of an hour = 2700 | 1h30 = 5400 | 1h 30m 10s = 5410 | 2 hours, 10 minutes and 5 seconds = 7805
    a 20-minute timer = 1200 | a couple of days = 172800 | 1 1/2 hours = 5400 | 1½ hours = 5400 | 5m = 300 | 1:30 hours = 5400
    twenty five minutes = 1500 | 1,000 seconds = 1000 | 2 weeks = 1209600 | 5 more minutes = 300 | a half hour = 1800
    20 | a few minutes | 2-3 hours | two or three days | 2 months | 1 year and 2 days | twice a day | $5 an hour
    3 days old | a second table | the twenty second | 10 minutes to six | -5 minutes | an hour and a bit`,
  es: 'hora y media = 5400 | dos horas y cuarto = 8100 | tres cuartos de hora = 2700 | media hora = 1800 | a las 2 horas',
  fr: `une demi-heure = 1800 | deux heures et demie = 9000 | une heure trente = 5400 | 2h = 7200 | à 2 heures`,
  de: 'eine Viertelstunde = 900 | zweieinhalb Stunden = 9000 | 1,5 Std = 5400 | eine halbe Stunde = 1800 | 2 Uhr',
  pt: 'meia hora = 1800 | uma hora e vinte minutos = 4800 | duas semanas = 1209600',
  zh: '一个半小时 = 5400 | 两小时十分钟 = 7800 | 三天 = 259200 | 一刻钟 = 900 | 半个小时 = 1800 | 3点20分',
  it: `un'ora e mezza = 5400 | un quarto d'ora = 900`,
  nl: 'anderhalf uur = 5400 | drie kwartier = 2700',
  ru: 'полтора часа = 5400 | два с половиной часа = 9000 | 20 минут = 1200',
  ja: '1時間半 = 5400',
};

test.each(rows(ANSWERS))('%s: %j is %s', async (language, text, value) => {
  expect(await read('duration', text, { language })).toBe(value && Number(value));
});

test('one message gives a time and a length', async () => {
  const types = { hour: 'time', length: 'duration' };
  expect(await filled(types, 'at 3 for 2 hours', UNASKED)).toEqual({ hour: '15:00', length: 7200 });
  const french = { ...UNASKED, language: 'fr' };
  expect(await filled(types, 'à 15 heures pendant 2 heures', french)).toEqual({ hour: '15:00', length: 7200 });
  expect(await filled(types, 'a 5m cable', UNASKED)).toEqual({});
});

test.each('en es fr de pt zh it nl ru'.split(' '))('%s: what Intl writes reads back', async (language) => {
  const random = seeded(3);
  for (const [unit, seconds] of Object.entries({ second: 1, minute: 60, hour: 3600, day: 86400, week: 604800 })) {
    const format = new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay: 'long' });
    for (const amount of [1, random(200), random(40) + 0.5]) {
      const text = format.format(amount);
      expect([text, await read('duration', text, { language })]).toEqual([text, amount * seconds]);
    }
  }
});
