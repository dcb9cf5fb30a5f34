import type { ChronoLocale, Language } from './language.js';
import { phrases, words } from './lists.js';
import { snowball } from './snowball.js';

/** Spanish. */
export const language: Language = {
  stemmer: snowball('spanish'),
  functionWords: new Set(
    words(`el la los las un una unos unas este esta ese esa yo me mi mis nos tú te tu tus usted él ella se su sus lo le
      soy eres es son está están estoy hay he ha tengo tiene puedo puede a al de del en con por para y o pero que qué
      cuándo dónde quién cómo cuál favor quiero quisiera necesito`),
  ),
  sentences: { abbreviations: words('sra srta dra ud uds av avda ej núm') },
  yesNo: {
    yes: phrases('sí, ^si, si por favor, claro, vale, por supuesto, de acuerdo, no hay problema'),
    no: ['no', 'claro que no', 'para nada'],
    neither: phrases('no sé, no se, no lo sé, no estoy seguro, no estoy segura'),
  },
  clock: {
    at: ['las', 'a la'],
    units: ['horas?'],
    within: ['en'],
    am: ['de la mañana'],
    pm: ['de la tarde', 'de la noche'],
    evening: ['noche'],
    noon: ['mediodía'],
    midnight: ['medianoche'],
    afterHour: ['para', 'por'],
  },
  dates: {
    chrono: () => require('chrono-node/es') as ChronoLocale,
    prepositions: ['el'],
    now: ['ahora'],
    past: ['pasad'],
    until: ['al', 'a', 'hasta el'],
    untilDay: ['al'],
    alsoWords: ['mar'],
    beforeMonth: ['de'],
    beforeYear: ['de'],
  },
  cues: { denials: ['no'] },
};
