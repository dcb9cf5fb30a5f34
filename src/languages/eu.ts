import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Basque. */
export const language: Language = {
  stemmer: snowball('basque'),
};
