import type { Language } from './language.js';

/** Slovak. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
};
