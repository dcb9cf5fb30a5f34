import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/it') as ChronoLocale,
  prepositions: ['il'],
  past: ['scors'],
  until: ['al', 'a'],
  untilDay: ['al'],
  alsoWords: ['mar'],
} satisfies DateWords;
