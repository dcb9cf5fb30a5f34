import type { Language } from './language.js';
import type { ChronoLocale } from './parts/dates.js';

/** Indonesian. */
export const language: Language = {
  dates: { chrono: () => require('chrono-node/id') as ChronoLocale },
};
