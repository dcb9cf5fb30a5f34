import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: ['sim', 'claro', 'com certeza'],
  no: phrases('não, nao, claro que não, ^no'),
  neither: ['não sei', 'nao sei', 'não tenho certeza'],
} satisfies YesNoWords;
