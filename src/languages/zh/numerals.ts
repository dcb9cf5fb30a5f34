import { words } from '../lists.js';
import { counting, valued, type NumeralWords } from '../parts/numerals.js';

export const numerals: NumeralWords = {
  small: [
    ...counting(0, 1, '零|〇 一|壹 二|两|兩|贰|貳|俩|倆 三|叁|參|仨 四|肆 五|伍 六|陆|陸 七|柒 八|捌 九|玖'),
    ...counting(20, 10, '廿 卅'),
  ],
  scales: valued({ '十|拾': 10, '百|佰': 100, '千|仟': 1e3, '万|萬': 1e4, '亿|億': 1e8, 兆: 1e12 }),
  bare: words('十 拾'),
  positional: true,
  ordinals: { small: [], prefixes: ['第'] },
};
