import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/fr') as ChronoLocale,
  prepositions: ['le'],
  now: ['maintenant'],
  past: ['derni'],
  until: ['au', 'à'],
  untilDay: ['au'],
  alsoWords: ['mar'],
} satisfies DateWords;
