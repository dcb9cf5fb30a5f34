import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Norwegian, both Bokmål and Nynorsk. */
export const language: Language = {
  stemmer: snowball('norwegian'),
  sentences: { dottedOrdinals: true },
  yesNo: { yes: ['ja', 'gjerne'], no: ['nei'] },
};
