import { words } from '../lists.js';
import type { CountWords } from '../parts/counts.js';

export const counts: CountWords = {
  people: words('人 位 个人 几位'),
  self: words('我'),
  one: words('妻子 老婆 丈夫 老公'),
  several: words('大人 成人 小孩 孩子 儿童 朋友'),
  determiners: words('个 位 名 我的'),
  joints: words('和 加 跟 还有'),
};
