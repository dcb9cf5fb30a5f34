import { phrases, words } from '../lists.js';
import type { NumberWords } from '../parts/numbers.js';
import { valued } from '../parts/numerals.js';

export const numbers: NumberWords = {
  minus: words('负 負 零下'),
  point: words('点 點'),
  plus: ['又'],
  under: ['分之'],
  half: ['半'],
  dozen: ['打'],
  needsCounter: true,
  counted:
    words(`个 個 位 人 名 口 只 隻 张 張 件 份 杯 瓶 碗 盘 盤 本 台 辆 輛 间 間 条 條 双 雙 对 對 套 盒 包 箱 袋 支 把 块 塊 元 次
    天 晚 夜 周 週 年 岁 歲 层 層 楼 樓 斤 公 米 克 升 片 颗 顆 部 家 场 場 桌 头 頭 匹 根 棵 朵 篇 页 頁 封 座 倍 度 星 种 種 小 大
    分 秒 吧 啊 呀 了 的 和 或 到 至 就`),
  idioms:
    phrases(`一下, 一起, 一点, 一點, 一些, 一样, 一樣, 一共, 一直, 一定, 一般, 一会, 一會, 万一, 萬一, 唯一, 统一, 統一, 之一,
    十分感, 十分好, 十分满, 十分重, 十分抱, 大陆, 大陸, 队伍, 隊伍, 收拾, 放肆, 零食, 零钱, 乱七八糟`),
  vague: words('几 幾 多万 多萬 多亿 多億 多个 多個 多人 多块 多元 余 餘 数十 数百 数千 平方'),
  last: words('倒数 倒數'),
  money: {
    names: {
      CNY: words('人民币 人民幣'),
      yuan: words('元 块 塊 块钱 塊錢 圆 圓'),
      USD: words('美元 美金'),
      EUR: words('欧元 歐元'),
      GBP: words('英镑 英鎊'),
      JPY: words('日元 日圓'),
      HKD: words('港币 港幣 港元'),
      TWD: words('台币 台幣 新台币 新台幣'),
    },
    leading: words('人民币 人民幣 美金 港币 港幣 台币 台幣 新台币 新台幣'),
    cents: valued({ '毛|角|毛钱|毛錢': 10, '分|分钱|分錢': 100 }),
    after: words('吧 左 以'),
  },
};
