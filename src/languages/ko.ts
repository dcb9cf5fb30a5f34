import type { Language } from './language.js';

/** Korean. */
export const language: Language = {
  yesNo: { yes: ['^네', '^예'], no: ['아니요', '아니오', '^아니'] },
};
