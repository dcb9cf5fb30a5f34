import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const ORDINALS = [
  ...counting(
    3,
    1,
    `third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
    sixteenth seventeenth eighteenth nineteenth`,
  ),
  ...counting(20, 10, 'twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth'),
];
const FIRST = counting(1, 1, 'first second');
const SCALES = valued({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12 });

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `zero|nought|naught one two three four five six seven eight nine ten eleven twelve thirteen fourteen
      fifteen sixteen seventeen eighteen nineteen`,
    ),
    ...counting(20, 10, 'twenty thirty forty|fourty fifty sixty seventy eighty ninety'),
  ],
  scales: [
    ...inflected(SCALES, ['', 's']),
    ...valued({ 'dozen|dozens|doz|dozs|dz': 12, 'lakh|lakhs': 1e5, 'crore|crores': 1e7 }),
  ],
  bare: words('dozen hundred thousand'),
  articles: valued({ a: 1, 'a_couple|a_couple_of': 2 }),
  and: ['and'],
  ordinals: { small: [...FIRST, ...ORDINALS], scales: inflected(SCALES, ['th']), suffixes: words('st nd rd th') },
  denominators: {
    small: [
      ...inflected([['first', 1], ...ORDINALS], ['', 's']),
      ...valued({ 'half|halves': 2, 'quarter|quarters': 4 }),
    ],
    scales: inflected(SCALES, ['th', 'ths']),
  },
};
