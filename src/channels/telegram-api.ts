import type { Api, GrammyError } from 'grammy';
import type { Platform } from './courier.js';
import { postsOf, type Post } from './telegram-posts.js';

/** Where one user's replies go. It is stored with their session. */
export type Chat = {
  readonly bot: number;
  readonly chat: number;
  /** A forum's topic. */
  readonly thread?: number;
  /** A reader's topic in a channel's direct messages. */
  readonly topic?: number;
  readonly user: number;
};

/** An update's own `api` may put a call into the answer to its webhook, which is over by the time of a push. */
export function detached(api: Api): Api {
  const copy = new (api.constructor as typeof Api)(api.token, api.options);
  copy.config.use(...api.config.installedTransformers());
  return copy;
}

export const TELEGRAM: Platform<Api, Chat, Post> = {
  userIdOf: ({ bot, chat, thread, topic, user }) => ['telegram', bot, chat, topic ?? thread, user].join(':'),
  render: postsOf,
  send(api, { chat, thread, topic }, { text, entities, photo, keyboard }) {
    const place = { message_thread_id: thread, direct_messages_topic_id: topic };
    if (photo) return api.sendPhoto(chat, photo, place);
    return api.sendMessage(chat, text, {
      ...place,
      entities,
      link_preview_options: entities && { is_disabled: true },
      reply_markup: keyboard && { inline_keyboard: keyboard },
    });
  },
  // 403 is a user who blocked the bot, or a group that removed it.
  isRefusal: (error) => [400, 403].includes((error as GrammyError).error_code),
};
