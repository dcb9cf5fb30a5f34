import { words } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: words('是的 好的 ^是 ^好 ^对 ^可以'),
  no: words('不是 不要 不用 不行 不对 ^不'),
  neither: ['是不是', '要不要'],
} satisfies YesNoWords;
