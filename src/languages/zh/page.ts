import type { PageWords } from '../parts/page.js';

export const page: PageWords = {
  open: '打开聊天',
  close: '关闭聊天',
  unread: '新消息',
  messages: '聊天记录',
  message: '消息',
  hint: '发送消息即可开始。',
  placeholder: '输入消息',
  send: '发送',
  user: '你',
  bot: '机器人',
  staff: '人工客服',
  waiting: '正在回复',
  failed: '发送失败。',
  tooLong: '消息太长。',
  tooMany: '消息过多，请稍候。',
  retry: '重试',
};
