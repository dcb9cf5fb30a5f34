import type { AllMiddlewareArgs, AnyMiddlewareArgs, Middleware } from '@slack/bolt';
import type { Bot } from '../engine/bot.js';
import { ExpiringMap } from '../engine/session/expiring-map.js';
import { Courier } from './courier.js';
import { incomingOf } from './slack-incoming.js';
import { postsOf } from './slack-posts.js';

const PROFILE_LIFE = 3_600_000;

export interface SlackOptions {
  /** Which messages outside direct chats are answered. Default: `mentions`. */
  readonly channels?: 'mentions' | 'all';
  /** More fields for `client`. */
  readonly client?: (args: AnyMiddlewareArgs & AllMiddlewareArgs) => object | Promise<object>;
}

/** A Bolt middleware that answers direct messages, mentions and presses of the bot's buttons. */
export function slack(bot: Bot, options: SlackOptions = {}): Middleware<AnyMiddlewareArgs> {
  const courier = new Courier(bot, postsOf);
  const profiles = new ExpiringMap<Promise<object>>(Date.now);
  return async (args) => {
    const { client: api, context, next } = args;
    const incoming = incomingOf(args, context.botUserId);
    if (!incoming || !(incoming.addressed || options.channels === 'all')) return next();
    // Bolt acknowledges events itself, and leaves presses to us.
    if ('action' in args) await args.ack();
    const { text, messageId, user, chat, thread } = incoming;
    const team = context.isEnterpriseInstall ? context.enterpriseId : context.teamId;
    const client = async (): Promise<object> => {
      const key = `${team} ${user}`;
      if (!profiles.get(key)) profiles.set(key, profileOf(args, user), PROFILE_LIFE);
      const profile = await profiles.get(key);
      return { platform: 'slack', team, user, chat, thread, ...profile, ...(await options.client?.(args)) };
    };
    await courier.deliver({
      text,
      messageId,
      userId: ['slack', team, chat, thread ?? '', user].join(':'),
      client,
      send: (post) => api.chat.postMessage({ ...post, channel: chat, thread_ts: thread, mrkdwn: false, parse: 'none' }),
    });
  };
}

/** Events carry no names. Asking needs the scope `users:read`, which an app may do without. */
async function profileOf({ client, logger }: AllMiddlewareArgs, id: string): Promise<object> {
  try {
    const { user } = await client.users.info({ user: id, include_locale: true });
    return { name: user?.profile?.display_name || user?.real_name, username: user?.name, language: user?.locale };
  } catch (error) {
    logger.debug('Repartee could not read a profile, so client.name is unset.', error);
    return {};
  }
}
