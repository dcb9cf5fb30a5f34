import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/pt') as ChronoLocale,
  past: ['passad'],
  until: ['até', 'a'],
  alsoWords: ['ter'],
  beforeMonth: ['de'],
  beforeYear: ['de'],
} satisfies DateWords;
