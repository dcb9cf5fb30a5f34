import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: ['минус'],
  point: words('запятая точка'),
  plus: words('с целых целая'),
  half: words('половина половиной пол'),
  others: valued({ 'полтора|полторы': 1.5, 'пара|пару': 2, полмиллиона: 5e5 }),
  idioms: phrases('одну минуту, одну секунду, один момент'),
  vague: phrases('несколько, сотни, сотен, десятка, десятков, с лишним'),
  last: ['с конца'],
  money: {
    names: {
      dollar: words('доллар доллара долларов баксов'),
      EUR: ['евро'],
      GBP: words('фунт фунта фунтов'),
      RUB: words('рубль рубля рублей руб р'),
      UAH: words('гривна гривны гривен грн'),
      KZT: ['тенге'],
    },
    cents: valued({ 'копейка|копейки|копеек|коп|цент|цента|центов': 100 }),
    after: words('пожалуйста спасибо'),
  },
};
