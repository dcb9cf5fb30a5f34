import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const GENDERS = words('o a os as');
const FROM_FOURTH = inflected(
  [
    ...counting(4, 1, 'cuart quint sext séptim|sétim octav noven décim undécim duodécim'),
    ...counting(17, 1, 'decimoséptim decimoctav'),
    ...counting(20, 10, 'vigésim trigésim cuadragésim quincuagésim sexagésim septuagésim octogésim nonagésim'),
    ...counting(
      200,
      100,
      'ducentésim tricentésim cuadringentésim quingentésim sexcentésim septingentésim octingentésim noningentésim',
    ),
  ],
  GENDERS,
);
const ORDINAL_SCALES = inflected(valued({ centésim: 100, milésim: 1e3, millonésim: 1e6, billonésim: 1e12 }), GENDERS);

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `cero uno|un|una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince
      dieciséis diecisiete dieciocho diecinueve veinte veintiuno|veintiún|veintiuna veintidós veintitrés veinticuatro
      veinticinco veintiséis veintisiete veintiocho veintinueve`,
    ),
    ...inflected(counting(30, 10, 'treinta cuarenta cincuenta sesenta setenta ochenta noventa'), ['i', 'y']),
    ...counting(30, 10, 'treinta cuarenta cincuenta sesenta setenta ochenta noventa cien|ciento'),
    ...inflected(
      counting(
        200,
        100,
        'doscient|docient trescient|trecient cuatrocient quinient seiscient setecient ochocient novecient',
      ),
      ['os', 'as'],
    ),
  ],
  scales: valued({
    'decena|decenas': 10,
    'docena|docenas|doc|dz': 12,
    'cientos|centenar|centenares': 100,
    mil: 1e3,
    'millón|millones': 1e6,
    'millardo|millardos': 1e9,
    'billón|billones': 1e12,
    'trillón|trillones': 1e18,
  }),
  bare: ['mil'],
  and: ['y'],
  joins: 'tens-units',
  compounds: true,
  ordinals: {
    small: [
      ...inflected(counting(1, 1, 'primer segund tercer'), GENDERS),
      ...valued({ primer: 1, tercer: 3 }),
      ...FROM_FOURTH,
    ],
    scales: ORDINAL_SCALES,
    suffixes: words('º ª ° .º .ª .er er ro ra do da to ta mo ma vo va no na ero era'),
    throughout: true,
  },
  denominators: {
    small: [...inflected(counting(2, 1, 'medi terci'), GENDERS), ...FROM_FOURTH],
    scales: ORDINAL_SCALES,
    endings: words('avo avos ava avas vo vos'),
  },
};
