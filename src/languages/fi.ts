import type { Language } from './language.js';
import { phrases } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Finnish. */
export const language: Language = {
  stemmer: snowball('finnish'),
  sentences: { dottedOrdinals: true },
  yesNo: { yes: ['kyllä', 'joo'], no: ['ei'] },
  clock: { at: ['klo'] },
  chrono: {
    load: () => require('chrono-node/fi') as ChronoLocale,
    now: ['nyt'],
    past: phrases('viime, edelli'),
    near: numbered({ [-2]: 'toissapäivänä', 2: 'ylihuomenna' }),
    changes: phrases(
      'viikko, viikon, viikkoa, viikolla, kuukauden, kuukautta, kuussa, päivää, ensi viikolla, viime viikolla',
    ),
    leads: phrases('joka, ensi, viime'),
    links: phrases('ennen, jälkeen'),
  },
};
