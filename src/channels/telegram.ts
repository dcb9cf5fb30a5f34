import type { Api, Context, MiddlewareFn } from 'grammy';
import type { Bot } from '../engine/bot.js';
import type { ClientArgs, Turn } from '../engine/types.js';
import { Courier, type Delivery } from './courier.js';
import { TELEGRAM, detached, type Chat } from './telegram-api.js';
import { isOurPress, pressedText } from './telegram-buttons.js';
import { hear } from './telegram-text.js';

export interface TelegramOptions<C extends Context = Context> {
  /** The grammY bot's `api`. Without it, pushes wait after a restart until an update has arrived. */
  readonly api?: Api;
  /** Which group messages are answered. Default: `mentions`, which takes in commands and replies to the bot. */
  readonly groups?: 'mentions' | 'all';
  /** More fields for `client`. */
  readonly client?: (context: C) => object | Promise<object>;
}

const START = /^\/start(?:\s|$)/;

const channelOf = (botId: number): string => `telegram:${botId}`;

/** A grammY middleware that answers text messages and presses of the bot's buttons. */
export function telegram<C extends Context = Context>(bot: Bot, options: TelegramOptions<C> = {}): MiddlewareFn<C> {
  const courier = new Courier(bot, TELEGRAM);
  const { api } = options;
  // A token starts with its bot's id.
  if (api) courier.attach(channelOf(parseInt(api.token)), () => api);
  const answer = async (context: C, text: string | undefined, messageId: string): Promise<void> => {
    const delivery = deliveryOf(context, options);
    if (!delivery || text === undefined) return;
    await courier.deliver({ ...delivery, messageId, run: (client) => turnOf(bot, text, client) });
  };
  return async (context, next) => {
    if (context.api.token !== api?.token) courier.attach(channelOf(context.me.id), () => detached(context.api));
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

/** Telegram sends /start when a chat opens. */
async function turnOf(bot: Bot, text: string, client: ClientArgs): Promise<Turn> {
  if (bot.runtime.model.greeting === undefined || !START.test(text)) return bot.listen(text, client);
  // Whatever fails here fails in the turn too, where `onError` can answer.
  const { via } = await bot.explain(text, client).catch(() => ({ via: 'error' }));
  return ['command', 'handOff', 'error'].includes(via) ? bot.listen(text, client) : bot.greet(client);
}

function deliveryOf<C extends Context>(
  context: C,
  options: TelegramOptions<C>,
): Omit<Delivery<Api, Chat>, 'run' | 'messageId'> | undefined {
  const { api, chat, from, me, msg } = context;
  if (!chat || !from) return undefined;
  // Outside forums `message_thread_id` names a run of replies, which is no place to send to.
  const thread = msg?.is_topic_message ? msg.message_thread_id : undefined;
  // A channel's direct messages are one chat, with a topic for each reader.
  const topic = msg?.direct_messages_topic?.topic_id;
  return {
    api,
    channel: channelOf(me.id),
    to: { bot: me.id, chat: chat.id, thread: topic === undefined ? thread : undefined, topic, user: from.id },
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
  };
}
