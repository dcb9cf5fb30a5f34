import type { Language } from './language.js';

/** Croatian. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
};
