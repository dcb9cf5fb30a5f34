import type { Context, MiddlewareFn } from 'grammy';
import type { Bot } from '../engine/bot.js';
import { Courier, type Delivery } from './courier.js';
import { isOurPress, postsOf, pressedText, type Post } from './telegram-posts.js';
import { hear } from './telegram-text.js';

export interface TelegramOptions<C extends Context = Context> {
  /** Which group messages are answered. Default: `mentions`, which takes in commands and replies to the bot. */
  readonly groups?: 'mentions' | 'all';
  /** More fields for `client`. */
  readonly client?: (context: C) => object | Promise<object>;
}

/** A grammY middleware that answers text messages and presses of the bot's buttons. */
export function telegram<C extends Context = Context>(bot: Bot, options: TelegramOptions<C> = {}): MiddlewareFn<C> {
  const courier = new Courier(bot, postsOf);
  const answer = async (context: C, text: string | undefined, messageId: string): Promise<void> => {
    const delivery = deliveryOf(context, options);
    if (delivery && text !== undefined) await courier.deliver({ ...delivery, text, messageId });
  };
  return async (context, next) => {
    const { callbackQuery: press, message } = context;
    if (press && isOurPress(press)) {
      // This only stops the button's spinner. Telegram refuses it for an old press, which still deserves its answer.
      const acknowledged = context.answerCallbackQuery().catch(() => false);
      return answer(context, pressedText(press), `press:${press.id}`).finally(() => acknowledged);
    }
    if (!message || message.from.is_bot || message.sender_chat) return next();
    const isDirect = message.chat.type === 'private' || message.direct_messages_topic !== undefined;
    const heard = hear(message, context.me);
    if (!heard || !(heard.addressed || isDirect || options.groups === 'all')) return next();
    return answer(context, heard.text, `message:${message.message_id}`);
  };
}

function deliveryOf<C extends Context>(
  context: C,
  options: TelegramOptions<C>,
): Omit<Delivery<Post>, 'text' | 'messageId'> | undefined {
  const { api, chat, from, me, msg } = context;
  if (!chat || !from) return undefined;
  // Outside forums `message_thread_id` names a run of replies, which is no place to send to.
  const thread = msg?.is_topic_message ? msg.message_thread_id : undefined;
  // A channel's direct messages are one chat, with a topic for each reader.
  const topic = msg?.direct_messages_topic?.topic_id;
  return {
    userId: ['telegram', me.id, chat.id, topic ?? thread ?? '', from.id].join(':'),
    client: async () => ({
      platform: 'telegram',
      user: from.id,
      chat: chat.id,
      thread: topic ?? thread,
      name: from.first_name,
      username: from.username,
      language: from.language_code,
      ...(await options.client?.(context)),
    }),
    send: ({ text, keyboard }) =>
      api.sendMessage(chat.id, text, {
        message_thread_id: topic === undefined ? thread : undefined,
        direct_messages_topic_id: topic,
        reply_markup: keyboard && { inline_keyboard: keyboard },
      }),
  };
}
