import type { Language } from './language.js';
import type { ChronoLocale } from './parts/dates.js';

/** Vietnamese. */
export const language: Language = {
  dates: { chrono: () => require('chrono-node/vi') as ChronoLocale },
};
