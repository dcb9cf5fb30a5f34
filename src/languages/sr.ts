import type { Language } from './language.js';

/** Serbian. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
};
