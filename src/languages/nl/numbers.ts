import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: words('min minus'),
  point: ['komma'],
  half: words('half halve'),
  others: valued({ 'anderhalf|anderhalve': 1.5, driekwart: 0.75, tweeënhalf: 2.5, drieënhalf: 3.5 }),
  articles: ['een'],
  counting: words('slechts maar voor'),
  counted: words('persoon volwassene kind nacht keer'),
  idioms: phrases('een moment, een momentje, een ogenblik, een paar, een beetje, een vraag'),
  vague: words('honderden duizenden paar enkele'),
  last: phrases('van achteren, laatste'),
  money: {
    names: { dollar: words('dollar dollars'), EUR: ['euro', "euro's"], GBP: ['pond'] },
    cents: valued({ 'cent|centen': 100 }),
    after: words('graag alsjeblieft alstublieft'),
  },
};
