import { words } from './lists.js';
import type { NumberWords } from './parts/numbers.js';
import { valued, type NumeralWords } from './parts/numerals.js';

/** For a language with no numerals of its own: the scales that are widely written after digits. */
export const anyNumerals: NumeralWords = {
  small: [],
  scales: valued({
    dozen: 12,
    'hundred|百': 100,
    'thousand|千|천': 1e3,
    '万|만': 1e4,
    million: 1e6,
    '億|억': 1e8,
    billion: 1e9,
  }),
  bare: [],
  ordinals: { small: [], prefixes: ['第'] },
};

export const anyNumbers: NumberWords = {
  minus: ['minus'],
  point: [],
  idioms: [],
  vague: [],
  last: [],
  money: { names: { EUR: words('euro euros'), JPY: ['円'], KRW: ['원'] }, cents: [], after: [] },
};
