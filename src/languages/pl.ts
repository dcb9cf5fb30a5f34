import type { Language } from './language.js';

/** Polish. */
export const language: Language = {
  sentences: { dottedOrdinals: true },
  yesNo: {
    yes: ['tak', 'jasne', 'oczywiście'],
    no: ['nie'],
    neither: ['nie wiem'],
  },
};
