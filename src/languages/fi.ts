import type { Language } from './language.js';
import type { ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Finnish. */
export const language: Language = {
  stemmer: snowball('finnish'),
  sentences: { dottedOrdinals: true },
  yesNo: { yes: ['kyllä', 'joo'], no: ['ei'] },
  clock: { at: ['klo'] },
  dates: { chrono: () => require('chrono-node/fi') as ChronoLocale, past: ['viime'] },
};
