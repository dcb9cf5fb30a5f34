import type { Language } from './language.js';
import { words } from './lists.js';
import type { ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Swedish. */
export const language: Language = {
  stemmer: snowball('swedish'),
  sentences: { beforeNumber: ['kl'] },
  yesNo: { yes: words('ja javisst gärna okej'), no: ['nej'] },
  clock: { at: ['kl\\.?', 'klockan'] },
  dates: {
    chrono: () => require('chrono-node/sv') as ChronoLocale,
    prepositions: ['på'],
    past: ['förra'],
  },
};
