import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases("oui, ouais, d'accord, bien sûr, volontiers, pas de problème"),
  no: phrases("non, pas du tout, pas d'accord, bien sûr que non"),
  neither: ['pas sûr'],
} satisfies YesNoWords;
