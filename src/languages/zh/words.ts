import type { Language } from '../language.js';
import { phrases, words } from '../lists.js';
import { clock } from './clock.js';
import { counts } from './counts.js';
import { dates } from './dates.js';
import { names } from './names.js';
import { numbers } from './numbers.js';
import { numerals } from './numerals.js';
import { page } from './page.js';
import { steering } from './steering.js';
import { yesNo } from './yes-no.js';

/** Chinese. */
export const language: Language = {
  functionWords: new Set(
    words(
      '我 我们 我們 我的 我要 我想 你 你们 你們 您 他 她 它 这 這 那 的 了 吗 嗎 呢 吧 在 和 很 什么 什麼 怎么 怎麼 请 請 想',
    ),
  ),
  sentences: { joiners: phrases('然后, 然後, 并且, 並且, 还有, 還有, 顺便, 并') },
  unrelated: phrases(
    `那个天花板是谁画的, 这个湖有多深, 我的猫整天睡觉, 我需要新鞋带, 帝国是什么时候灭亡的, 汤里盐不够, 我叔叔收集邮票, 教我织毛衣`,
  ),
  yesNo,
  steering,
  page,
  names,
  clock,
  counts,
  cues: {
    unsuitable: ['不 (?:行|可 以|方 便)', '没 (?:空|时 间)'],
    alternatives: words('或'),
    without: words('不要 不加 去掉'),
  },
  numerals,
  numbers,
  dates,
  refusals: {
    hint: /[不别別无無]/,
    acts: [
      '(?<![要用想需])(?:不用|不必|无需|無需|不是要|不是想)(?![了担擔客])',
      '(?<=^|[，。,请請你先万萬])[别別](?![的人忘担擔])',
      '(?<!想)不想(?![要等])',
    ],
    things: ['(?<![要需想])不(?:想要|需要|要)(?![忘紧緊])'],
    alternatives: ['而不是'],
    breaks: words('但是 可是 只是 只想 只要 而是 因为 因為 我想 我要 我只'),
    stops: words('停止'),
    ends: words('取消 退订 退訂 删除 刪除 关闭 關閉'),
    light: words('再 给 給 发 發 这些 這些'),
  },
};
