import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: ['meno'],
  point: ['virgola'],
  of: ['di'],
  half: words('mezzo mezza'),
  others: valued({ un_paio: 2 }),
  articles: words('un una uno'),
  counting: words('solo soltanto per'),
  counted: words('persona adulto bambino notte volta'),
  idioms: phrases(
    'più o meno, un momento, un attimo, un secondo, un po, una domanda, grazie mille, mille grazie, per cento, tu sei, ci sei, chi sei, dove sei, sei un, sei una, sei sicuro, secondo me, prima di',
  ),
  vague: words('decina decine centinaio centinaia migliaio migliaia'),
  last: ['dalla fine'],
  money: {
    names: {
      dollar: words('dollaro dollari'),
      EUR: ['euro'],
      GBP: words('sterlina sterline'),
      CHF: words('franco franchi'),
    },
    cents: valued({ 'centesimo|centesimi|cent': 100 }),
    after: words('per grazie'),
  },
};
