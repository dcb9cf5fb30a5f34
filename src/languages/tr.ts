import type { Language } from './language.js';
import { snowball } from './snowball.js';

/** Turkish. */
export const language: Language = {
  stemmer: snowball('turkish'),
  sentences: { dottedOrdinals: true },
  yesNo: { yes: ['evet', 'tamam'], no: ['hayır', 'hayir'] },
};
