import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases('我叫, 我姓, 名字是, 名字叫, 我的名字是, 我的名字叫, 姓名是, 姓名:'),
  hints: phrases('我是, 叫我, 是'),
  links: phrases('今天, 明天, 后天, 後天, 今晚, 电话, 電話, 想, 要, 订, 訂'),
  alsoNames: phrases('行, 好, 先, 太, 和, 有, 能, 可, 会, 在'),
  others: phrases(`帮助, 幫助, 价格, 價格, 菜单, 菜單, 客服, 人工, 时间, 時間, 营业, 營業, 退款, 返回, 退出,
    保密, 匿名, 随便, 隨便, 再见, 再見, 名字, 外卖, 外賣`),
} satisfies NameWords;
