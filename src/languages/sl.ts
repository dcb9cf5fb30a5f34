import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Slovene. */
export const language: Language = {
  stemmer: snowball('slovene'),
  sentences: { dottedOrdinals: true },
};
