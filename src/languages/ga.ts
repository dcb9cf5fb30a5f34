import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Irish. */
export const language: Language = {
  stemmer: snowball('irish'),
};
