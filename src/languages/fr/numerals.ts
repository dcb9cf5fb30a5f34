import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const NTH = words('ième ièmes');
const ORDINALS = inflected(
  [
    ...counting(
      1,
      1,
      'un deux trois quatr cinqu six sept huit neuv dix onz douz treiz quatorz quinz seiz dix-sept dix-huit dix-neuv',
    ),
    ...counting(20, 10, 'vingt trent quarant cinquant soixant septant quatre-vingt|huitant nonant'),
  ],
  NTH,
);
const ORDINAL_SCALES = inflected(
  valued({ cent: 100, mill: 1e3, millionn: 1e6, million: 1e6, milliard: 1e9, billion: 1e12 }),
  NTH,
);

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `zéro un|une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize
      dix-sept dix-huit dix-neuf`,
    ),
    ...counting(
      20,
      10,
      'vingt trente quarante cinquante soixante septante quatre-vingt|quatre-vingts|huitante|octante nonante',
    ),
  ],
  scales: valued({
    'douzaine|douzaines': 12,
    'cent|cents': 100,
    'mille|milles|mil': 1e3,
    'million|millions': 1e6,
    'milliard|milliards': 1e9,
    'billion|billions': 1e12,
  }),
  bare: words('cent mille'),
  and: ['et'],
  joins: 'tens-units',
  scores: [60, 80],
  ordinals: {
    small: [...counting(1, 1, 'premier|première|premiers|premières second|seconde'), ...ORDINALS],
    scales: ORDINAL_SCALES,
    suffixes: words('er re ère e ème ième è nd nde'),
  },
  denominators: {
    small: [...counting(2, 1, 'demi|demie|demis|demies tiers quart|quarts'), ...ORDINALS],
    scales: ORDINAL_SCALES,
  },
};
