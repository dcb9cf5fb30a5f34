import { phrases, words } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: words('ja jawel zeker graag natuurlijk'),
  no: phrases('nee, neen, liever niet, zeker niet, natuurlijk niet'),
  neither: ['niet zeker'],
} satisfies YesNoWords;
