import { words } from '../lists.js';
import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/de') as ChronoLocale,
  prepositions: ['am', 'ab', 'vom'],
  now: ['jetzt'],
  past: ['letzt', 'vorig'],
  until: ['bis', 'bis zum'],
  untilDay: ['bis'],
  alsoWords: words('so do di mi'),
} satisfies DateWords;
