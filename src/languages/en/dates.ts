import { words } from '../lists.js';
import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/en') as ChronoLocale,
  prepositions: ['on', 'at', 'from'],
  now: ['now', 'right now'],
  past: ['last', 'past'],
  until: words('to until till through'),
  untilDay: words('to until till through'),
  alsoWords: words('sat sun wed mon'),
  beforeMonth: ['of'],
} satisfies DateWords;
