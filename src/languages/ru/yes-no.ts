import { words } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = { yes: words('да конечно хорошо ага'), no: ['нет', 'конечно нет'] } satisfies YesNoWords;
