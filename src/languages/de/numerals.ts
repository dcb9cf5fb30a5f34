import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const CASES = words('e en er es em');
const STEMS = counting(
  3,
  1,
  'dritt viert fünft|fuenft sechst siebt|siebent acht neunt zehnt elft zwölft|zwoelft dreizehnt vierzehnt fünfzehnt|fuenfzehnt sechzehnt siebzehnt achtzehnt neunzehnt',
);

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `null eins|ein|eine|einen|einem|einer zwei|zwo drei vier fünf|fuenf sechs sieben acht neun zehn elf
      zwölf|zwoelf dreizehn vierzehn fünfzehn|fuenfzehn sechzehn siebzehn achtzehn neunzehn`,
    ),
    ...counting(20, 10, 'zwanzig dreißig vierzig fünfzig|fuenfzig sechzig siebzig achtzig neunzig'),
  ],
  scales: valued({
    dutzend: 12,
    hundert: 100,
    'tausend|tsd': 1e3,
    'million|millionen|mio': 1e6,
    'milliarde|milliarden|mrd': 1e9,
    'billion|billionen': 1e12,
  }),
  bare: words('hundert tausend'),
  and: ['und'],
  joins: 'units-tens',
  compounds: true,
  ordinals: {
    small: inflected([...counting(1, 1, 'erst zweit'), ...STEMS], CASES),
    endings: CASES.map((ending) => `st${ending}`),
    suffixes: words('. te ten ter tes ste sten ster'),
  },
  denominators: {
    small: [...inflected(valued({ halb: 2 }), ['', ...CASES]), ...inflected(STEMS, ['el', 'eln'])],
    endings: words('stel steln'),
  },
};
