import type { ChronoLocale, Language } from './language.js';
import { phrases, words } from './lists.js';
import { snowball } from './snowball.js';

/** Dutch. */
export const language: Language = {
  stemmer: snowball('dutch'),
  functionWords: new Set(
    words(`de het een dit dat deze die ik me mij mijn we wij ons je jij jouw u uw jullie hij zij ze er ben bent is zijn
      was heb hebt heeft hebben kan kunt kunnen te van in op aan voor met bij naar en of maar als wat wanneer waar wie
      waarom hoe welke alsjeblieft graag wil`),
  ),
  sentences: { abbreviations: ['dhr', 'mevr', 'bijv'] },
  yesNo: {
    yes: words('ja jawel zeker graag natuurlijk'),
    no: phrases('nee, neen, liever niet, zeker niet, natuurlijk niet'),
    neither: ['niet zeker'],
  },
  clock: {
    at: ['om'],
    units: ['uur'],
    afterHour: ['voor'],
  },
  dates: {
    chrono: () => require('chrono-node/nl') as ChronoLocale,
    prepositions: ['op'],
    past: ['vorig', 'afgelopen'],
    until: ['tot'],
    alsoWords: words('zo ma di do'),
  },
  cues: { denials: ['nee'], negations: ['niet'] },
};
