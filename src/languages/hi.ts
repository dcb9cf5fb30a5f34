import type { Language } from './language.js';

/** Hindi. */
export const language: Language = {
  yesNo: {
    yes: ['हाँ', 'हां'],
    no: ['नहीं'],
    neither: ['पता नहीं'],
  },
};
