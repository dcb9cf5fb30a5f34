import { phrases } from '../lists.js';
import type { YesNoWords } from '../parts/yes-no.js';

export const yesNo = {
  yes: phrases('是的, 好的, 对的, 對的, 当然, 當然, 没问题, 沒問題, 没错, 沒錯, ^是, ^要, ^有'),
  no: phrases('不是, 不要, 不用, 不行, 不对, 不對, 不了, 不需要, 不必, 错了, 錯了, ^不, ^否, ^没有, ^沒有'),
  okay: phrases('好, 行, 嗯, 不错, 不錯'),
  approvals: phrases('对, 對, 可以, 同意, 确认, 確認, 确定, 確定, 正确, 正確'),
  fillers: phrases('请, 請, 谢谢, 謝謝, 麻烦, 麻煩, 您, 你, 啊, 呀, 吧, 啦, 哦, 了, 的, 那'),
  frames: phrases('我, 这, 這, 这样, 這樣, 很, 太, 非常, 完全, 都, 就'),
  sequels: phrases('帮我, 幫我, 订, 訂, 预订, 預訂'),
  negations: phrases('不, 别, 別, 没, 沒'),
  holds: phrases(`取消, 算了, 停, 撤销, 撤銷, 等, 稍后, 稍後, 再说, 再說, 考虑, 考慮, 想想, 也许, 也許, 可能,
    好像, 改, 换, 換, 还是, 還是, 是不是, 要不要, 好不好, 对不对, 對不對, 不知道, 不确定, 不確定, 不好意思, 你好,
    您好, 吗, 嗎`),
  conditions: phrases('如果, 要是, 假如, 只要, 只有, 除非, 的话, 的話, 前提, 先, 之后, 之後'),
  contrasts: phrases('但, 但是, 不过, 不過, 可是'),
  questions: phrases('什么, 什麼, 为什么, 為什麼, 怎么, 怎麼, 多少, 谁, 誰, 哪'),
} satisfies YesNoWords;
