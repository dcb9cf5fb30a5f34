import type { Language } from './language.js';
import { phrases } from './lists.js';
import { snowball } from './snowball.js';

/** Danish. */
export const language: Language = {
  stemmer: snowball('danish'),
  sentences: { dottedOrdinals: true },
  yesNo: {
    yes: phrases('ja, jo, gerne, selvfølgelig'),
    no: phrases('nej'),
    fillers: phrases('tak'),
    negations: phrases('ikke, aldrig'),
    holds: phrases('annuller, afbryd, glem, vent, senere, måske, eller'),
    conditions: phrases('hvis, når, medmindre, kun, først'),
    contrasts: phrases('men'),
  },
};
