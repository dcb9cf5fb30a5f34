import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases("sì, ^si, si grazie, certo, va bene, d'accordo"),
  no: ['no', 'certo che no', 'non va bene'],
  neither: ['non sono certo'],
} satisfies YesNoWords;
