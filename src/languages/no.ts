import type { Language } from './language.js';
import { phrases } from './lists.js';
import { snowball } from './snowball.js';

/** Norwegian, both Bokmål and Nynorsk. */
export const language: Language = {
  stemmer: snowball('norwegian'),
  sentences: { dottedOrdinals: true },
  yesNo: {
    yes: phrases('ja, jo, gjerne, selvfølgelig'),
    no: phrases('nei'),
    fillers: phrases('takk'),
    negations: phrases('ikke, ikkje, aldri'),
    holds: phrases('avbryt, kanseller, avbestill, stopp, glem, vent, senere, kanskje, eller'),
    conditions: phrases('hvis, dersom, når, med mindre, bare, først'),
    contrasts: phrases('men'),
  },
};
