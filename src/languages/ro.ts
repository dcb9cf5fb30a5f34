import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Romanian. */
export const language: Language = {
  stemmer: snowball('romanian'),
};
