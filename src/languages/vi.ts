import type { ChronoLocale, Language } from './language.js';

/** Vietnamese. */
export const language: Language = {
  dates: { chrono: () => require('chrono-node/vi') as ChronoLocale },
};
