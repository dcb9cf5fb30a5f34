import type { ChronoLocale, Language } from './language.js';
import { phrases, words } from './lists.js';
import { snowball } from './snowball.js';

/** Portuguese. */
export const language: Language = {
  stemmer: snowball('portuguese'),
  functionWords: new Set(
    words(`o a os as um uma este esta esse essa isso eu me meu minha nós tu te você vocês ele ela se seu sua sou é são
      está estão estou há tenho tem posso pode ao de do da em na com por para e ou mas que quando onde quem como qual
      favor quero queria preciso`),
  ),
  sentences: { abbreviations: words('sra dra av ex') },
  yesNo: {
    yes: ['sim', 'claro', 'com certeza'],
    no: phrases('não, nao, claro que não, ^no'),
    neither: ['não sei', 'nao sei', 'não tenho certeza'],
  },
  clock: {
    at: ['às'],
    units: ['horas?', 'h'],
    within: ['em'],
    afterHour: ['para', 'por'],
  },
  dates: {
    chrono: () => require('chrono-node/pt') as ChronoLocale,
    past: ['passad'],
    until: ['até', 'a'],
    alsoWords: ['ter'],
    beforeMonth: ['de'],
    beforeYear: ['de'],
  },
  cues: { denials: ['não'] },
};
