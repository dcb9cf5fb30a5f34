import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Danish. */
export const language: Language = {
  stemmer: snowball('danish'),
  sentences: { dottedOrdinals: true },
  yesNo: { yes: ['ja', 'gerne'], no: ['nej'] },
};
