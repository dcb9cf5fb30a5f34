import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases('sí, ^si, si por favor, claro, vale, por supuesto, de acuerdo, no hay problema'),
  no: ['no', 'claro que no', 'para nada'],
  neither: phrases('no sé, no se, no lo sé, no estoy seguro, no estoy segura'),
} satisfies YesNoWords;
