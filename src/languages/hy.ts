import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Armenian. */
export const language: Language = {
  stemmer: snowball('armenian'),
};
