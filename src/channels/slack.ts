import type { AllMiddlewareArgs, AnyMiddlewareArgs, Middleware } from '@slack/bolt';
import type { Bot } from '../engine/bot.js';
import { Courier } from './courier.js';
import { incomingOf } from './slack-incoming.js';
import { postsOf } from './slack-posts.js';
import { Profiles } from './slack-profiles.js';

export interface SlackOptions {
  /** Which messages outside direct chats are answered. Default: `mentions`. */
  readonly channels?: 'mentions' | 'all';
  /** More fields for `client`. */
  readonly client?: (args: AnyMiddlewareArgs & AllMiddlewareArgs) => object | Promise<object>;
}

/** A Bolt middleware that answers direct messages, mentions and presses of the bot's buttons. */
export function slack(bot: Bot, options: SlackOptions = {}): Middleware<AnyMiddlewareArgs> {
  const courier = new Courier(bot, postsOf);
  const profiles = new Profiles();
  return async (args) => {
    const { client: api, context, next } = args;
    const incoming = incomingOf(args, context.botUserId);
    if (!incoming || !(incoming.addressed || options.channels === 'all')) return next();
    // Bolt acknowledges events itself, and leaves presses to us.
    if ('action' in args) await args.ack();
    const { text, messageId, user, chat, thread } = incoming;
    const team = context.isEnterpriseInstall ? context.enterpriseId : context.teamId;
    const client = async (): Promise<object> => {
      const profile = await profiles.of(args, team, user);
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
