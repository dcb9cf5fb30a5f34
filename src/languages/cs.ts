import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Czech. */
export const language: Language = {
  stemmer: snowball('czech'),
  sentences: { dottedOrdinals: true },
};
