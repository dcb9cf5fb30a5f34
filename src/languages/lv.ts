import type { Language } from './language.js';

/** Latvian. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
};
