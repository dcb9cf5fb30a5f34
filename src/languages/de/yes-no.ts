import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases('ja, jawohl, klar, gerne, gern, sicher, natürlich, genau, kein problem'),
  no: phrases('nein, nee, nö, lieber nicht, natürlich nicht, sicher nicht, auf keinen fall'),
  neither: ['nicht sicher', 'nicht klar', 'nicht genau'],
} satisfies YesNoWords;
