import type { ChronoLocale, Language } from './language.js';
import { words } from './lists.js';

/** Chinese. */
export const language: Language = {
  functionWords: new Set(
    words(
      '我 我们 我們 我的 我要 我想 你 你们 你們 您 他 她 它 这 這 那 的 了 吗 嗎 呢 吧 在 和 很 什么 什麼 怎么 怎麼 请 請 想',
    ),
  ),
  yesNo: {
    yes: words('是的 好的 ^是 ^好 ^对 ^可以'),
    no: words('不是 不要 不用 不行 不对 ^不'),
    neither: ['是不是', '要不要'],
  },
  clock: {
    am: ['上午', '早上'],
    pm: ['下午', '晚上'],
    dayPartLeads: true,
  },
  dates: {
    chrono: () => require('chrono-node/zh') as ChronoLocale,
    past: ['上'],
    units: ['年', '月', '日'],
  },
};
