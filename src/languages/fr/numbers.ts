import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: ['moins'],
  point: words('virgule point'),
  over: phrases('sur, divisé par'),
  of: phrases("de, d', d'un, d'une"),
  half: words('demi demie'),
  others: valued({ une_paire: 2 }),
  articles: words('un une'),
  counting: words('seulement juste pour'),
  counted: words('personne adulte enfant nuit fois seul seule'),
  idioms: phrases(
    "au moins, plus ou moins, un moment, un instant, une seconde, un peu, une question, pour cent, mille mercis, quelqu'un, l'un, l'une, de neuf, tout neuf",
  ),
  vague: phrases(
    'dizaine, dizaines, centaine, centaines, millier, milliers, vingtaine, quinzaine, trentaine, plusieurs, et quelques, au carré',
  ),
  last: phrases('en partant de la fin'),
  money: {
    names: {
      dollar: words('dollar dollars'),
      EUR: words('euro euros balles'),
      GBP: phrases('livre sterling, livres sterling'),
      JPY: words('yen yens'),
      CHF: words('franc francs'),
    },
    cents: valued({ 'centime|centimes|cts': 100 }),
    after: words('s svp merci maximum'),
  },
};
