import type { ChronoLocale, Language } from './language.js';

/** Indonesian. */
export const language: Language = {
  dates: { chrono: () => require('chrono-node/id') as ChronoLocale },
};
