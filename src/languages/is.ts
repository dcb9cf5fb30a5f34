import type { Language } from './language.js';

/** Icelandic. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
};
