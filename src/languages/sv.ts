import type { Language } from './language.js';
import { phrases, words } from './lists.js';
import { numbered, type ChronoLocale } from './parts/dates.js';
import { snowball } from './snowball.js';

/** Swedish. */
export const language: Language = {
  stemmer: snowball('swedish'),
  sentences: { beforeNumber: ['kl'] },
  yesNo: {
    yes: phrases('ja, javisst, japp, gärna, absolut'),
    no: phrases('nej, absolut inte'),
    okay: phrases('okej'),
    fillers: phrases('tack'),
    negations: phrases('inte, aldrig'),
    holds: phrases('avbryt, avboka, stopp, glöm, vänta, senare, kanske, eller'),
    conditions: phrases('om, ifall, när, bara, först'),
    contrasts: phrases('men'),
  },
  chrono: {
    load: () => require('chrono-node/sv') as ChronoLocale,
    prepositions: ['på'],
    now: ['nu'],
    past: ['förra'],
    until: ['till'],
    near: numbered({ [-2]: 'i förrgår', 2: 'i övermorgon, övermorgon' }),
    changes: phrases(
      'vecka, veckan, veckor, månad, månaden, månader, dagar, dagen, nästa vecka, förra veckan, nästa år, förra året, om en vecka, om två veckor',
    ),
    leads: phrases('varje, nästa, förra, nästnästa'),
    links: phrases('efter, före, från, på'),
  },
  clock: {
    withEnglish: true,
    at: ['kl', 'kl.', 'klockan'],
    shifts: { halv: -30 },
    past: ['över'],
    to: ['i'],
    fractions: { kvart: 0.25 },
    hints: { evening: ['kväll', 'ikväll', 'kvällen'] },
    days: words('idag imorgon morgon igår'),
    units: { minute: ['minut', 'minuter'], hour: ['timme', 'timmar'] },
    within: ['om'],
    ago: ['sedan'],
  },
};
