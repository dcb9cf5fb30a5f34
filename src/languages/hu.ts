import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Hungarian. */
export const language: Language = {
  stemmer: snowball('hungarian'),
  sentences: { dottedOrdinals: true },
};
