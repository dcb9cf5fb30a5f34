import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/es') as ChronoLocale,
  prepositions: ['el'],
  now: ['ahora'],
  past: ['pasad'],
  until: ['al', 'a', 'hasta el'],
  untilDay: ['al'],
  alsoWords: ['mar'],
  beforeMonth: ['de'],
  beforeYear: ['de'],
} satisfies DateWords;
