import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const GENDERS = words('o a i e');
// "ttant" is what "centottanta" leaves after "cento".
const TENS = counting(20, 10, 'vent trent quarant cinquant sessant settant ottant|ttant novant');
const withUnit = (unit: string, size: number): [string, number][] =>
  TENS.map(([stem, value]) => [stem + unit, value + size]);
const FROM_THIRD = inflected(counting(3, 1, 'terz quart quint sest settim ottav non decim'), GENDERS);
const NTH = [
  ...counting(2, 1, 'du tre quattr cinqu sei|se sett'),
  ...counting(9, 1, 'nov diec undic dodic tredic quattordic quindic sedic diciassett diciott diciannov'),
  ...TENS,
  ...withUnit('un', 1),
  ...withUnit('ott', 8),
];

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `zero uno|un|una due tre quattro cinque sei sette otto|tto nove dieci undici dodici tredici quattordici
      quindici sedici diciassette diciotto diciannove venti`,
    ),
    ...inflected(TENS.slice(1), ['a']),
    ...withUnit('uno', 1),
    ...withUnit('un', 1),
    ...withUnit('otto', 8),
  ],
  scales: valued({
    'dozzina|dozzine': 12,
    cento: 100,
    'mille|mila': 1e3,
    'milione|milioni': 1e6,
    'miliardo|miliardi': 1e9,
  }),
  bare: words('cento mille'),
  and: ['e'],
  compounds: true,
  ordinals: {
    small: [
      ...inflected(counting(1, 1, 'prim second'), GENDERS),
      ...FROM_THIRD,
      ...inflected(NTH, words('esimo esima')),
    ],
    scales: inflected(valued({ centesim: 100, millesim: 1e3 }), ['o', 'a']),
    suffixes: words('º ª °'),
  },
  denominators: { small: [...inflected(valued({ mezz: 2 }), GENDERS), ...FROM_THIRD] },
};
