import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { counting, inflected, valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: ['minus'],
  point: words('komma punkt'),
  over: phrases('durch, geteilt durch'),
  of: phrases('einer, eines, von einer'),
  half: words('halb halbe halbes halben einhalb'),
  others: [
    ...valued({ anderthalb: 1.5, dreiviertel: 0.75, zweidrittel: 2 / 3, einviertel: 0.25, eindrittel: 1 / 3 }),
    ...inflected(
      counting(1.5, 1, 'ein zwei drei vier fünf|fuenf sechs sieben acht neun zehn elf zwölf|zwoelf'),
      words('einhalb undeinhalb'),
    ),
  ],
  articles: words('ein eine einen einem einer'),
  counting: words('nur für genau'),
  counted: words('person erwachsener erwachsenen kind nacht stück mal'),
  determiners: words('der die das den dem des im am zum zur vom beim mein meine'),
  idioms: phrases(
    'ein moment, einen moment, einen augenblick, eine sekunde, ein paar, ein bisschen, ein wenig, eine frage, tausend dank, gib acht',
  ),
  vague: words('hunderte tausende paar mehrere einige hoch'),
  last: phrases('von hinten, von unten'),
  money: {
    names: {
      dollar: words('dollar dollars'),
      EUR: words('euro euros'),
      GBP: ['pfund'],
      JPY: ['yen'],
      CHF: words('franken fr'),
      kr: words('krone kronen'),
    },
    leading: ['fr'],
    cents: valued({ 'cent|cents|ct|rappen': 100 }),
    after: words('bitte danke maximal'),
  },
};
