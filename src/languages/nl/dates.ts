import { words } from '../lists.js';
import type { ChronoLocale, DateWords } from '../parts/dates.js';

export const dates = {
  chrono: () => require('chrono-node/nl') as ChronoLocale,
  prepositions: ['op'],
  past: ['vorig', 'afgelopen'],
  until: ['tot'],
  alsoWords: words('zo ma di do'),
} satisfies DateWords;
