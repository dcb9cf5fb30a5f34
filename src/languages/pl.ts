import type { Language } from './language.js';
import { phrases } from './lists.js';

/** Polish. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
  yesNo: {
    yes: phrases('tak, jasne, oczywiście, nie ma problemu'),
    no: phrases('nie, oczywiście że nie'),
    okay: phrases('dobrze, dobra'),
    fillers: phrases('proszę, poproszę, dziękuję, dzięki, no'),
    frames: phrases('chcę, trzeba, teraz'),
    negations: phrases('nie, nigdy'),
    holds: phrases(`nie wiem, anuluj, odwołaj, przerwij, zapomnij, czekaj, poczekaj, zaczekaj, później, może,
      albo`),
    conditions: phrases('jeśli, jeżeli, gdy, kiedy, o ile, pod warunkiem, tylko, najpierw'),
    contrasts: phrases('ale'),
  },
};
