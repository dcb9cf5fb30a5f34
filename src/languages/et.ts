import type { Language } from './language.js';

/** Estonian. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
};
