import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`返回, 回去, 回到, 退回, 上一步, 上一个问题, 上一题, 上一個問題`),
  backAlone: phrases(`后退, 後退`),
  skip: phrases(`跳过, 跳過, 略过, 略過, 下一个问题, 下一题, 不想说`),
  none: phrases(`不, 没有, 沒有, 不用, 不要, 不需要, 无, 無, 下一个`),
  change: phrases(`改, 修改, 更改, 换, 換, 更换`),
  wrong: phrases(`错, 錯, 不对, 不對`),
  to: phrases(`成, 为, 為, 到`),
  padding: phrases(
    `我, 我们, 想, 要, 能, 可以, 请, 請, 帮, 把, 的, 了, 吧, 吗, 嗎, 一下, 个, 这个, 這個, 谢谢, 謝謝, 等等, 不, 好, 但是, 和, 问题`,
  ),
  types: {
    date: phrases(`日期, 日子`),
    time: phrases(`时间, 時間`),
    name: phrases(`名字, 姓名`),
    phone: phrases(`电话, 電話, 电话号码, 手机号`),
    email: phrases(`邮箱, 郵箱`),
  },
  adds: phrases(`也, 还要, 還要, 加, 再`),
  removes: phrases(`不要, 不加, 去掉`),
  replaces: phrases(`只, 改, 换, 換, 不对`),
  declined: '好的，已取消。',
  nobodyAnswered: '抱歉，目前没有人工客服可以回复。现在由机器人继续为您服务。',
};
