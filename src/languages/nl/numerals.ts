import { words } from '../lists.js';
import { counting, inflected, valued, type NumeralWords } from '../parts/numerals.js';

const ORDINALS = counting(
  3,
  1,
  'derde vierde vijfde zesde zevende achtste negende tiende elfde twaalfde dertiende veertiende vijftiende zestiende zeventiende achttiende negentiende',
);

export const numerals: NumeralWords = {
  small: [
    ...counting(
      0,
      1,
      `nul een twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien zestien
      zeventien achttien negentien`,
    ),
    ...counting(20, 10, 'twintig dertig veertig vijftig zestig zeventig tachtig negentig'),
  ],
  scales: valued({ dozijn: 12, honderd: 100, duizend: 1e3, 'miljoen|mln': 1e6, 'miljard|mld': 1e9, biljoen: 1e12 }),
  bare: words('honderd duizend'),
  and: ['en'],
  joins: 'units-tens',
  compounds: true,
  ordinals: { small: [...counting(1, 1, 'eerste tweede'), ...ORDINALS], endings: ['ste'], suffixes: words('e de ste') },
  denominators: { small: [...valued({ 'half|halve': 2, kwart: 4 }), ...inflected(ORDINALS, ['', 'n'])] },
};
