import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/ru') as ChronoLocale,
  prepositions: ['в', 'во'],
  past: ['прошл'],
  until: ['до', 'по'],
} satisfies DateWords;
