import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Catalan. */
export const language: Language = {
  stemmer: snowball('catalan'),
};
