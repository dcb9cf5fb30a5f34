import type { Language } from './language.js';
import type { ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Arabic. */
export const language: Language = {
  stemmer: snowball('arabic'),
  yesNo: {
    yes: ['نعم', 'أجل'],
    no: ['لا', 'كلا'],
    neither: ['لا أعرف'],
  },
  dates: { chrono: () => require('chrono-node/ar') as ChronoLocale },
};
