import type { ChronoLocale, Language } from './language.js';
import { phrases, words } from './lists.js';
import { snowball } from './snowball.js';

/** Italian. */
export const language: Language = {
  stemmer: snowball('italian'),
  functionWords: new Set(
    words(`il lo la i gli le l un uno una questo questa io mi me mio mia noi ci tu ti tuo voi vi lui lei si suo sono
      sei è siete ho hai ha avete posso può a al di del della da in su per con e o ma che cosa quando dove chi perché
      come quale favore voglio vorrei`),
  ),
  sentences: { abbreviations: words('sig dott ing avv es') },
  yesNo: {
    yes: phrases("sì, ^si, si grazie, certo, va bene, d'accordo"),
    no: ['no', 'certo che no', 'non va bene'],
    neither: ['non sono certo'],
  },
  clock: {
    at: ['alle'],
    pm: ['di sera'],
    evening: ['stasera'],
    noon: ['mezzogiorno'],
    midnight: ['mezzanotte'],
    afterHour: ['per'],
  },
  dates: {
    chrono: () => require('chrono-node/it') as ChronoLocale,
    prepositions: ['il'],
    past: ['scors'],
    until: ['al', 'a'],
    untilDay: ['al'],
    alsoWords: ['mar'],
  },
  cues: { denials: ['no'] },
};
