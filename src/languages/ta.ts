import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Tamil. */
export const language: Language = {
  stemmer: snowball('tamil'),
};
