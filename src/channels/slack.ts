import type { AllMiddlewareArgs, AnyMiddlewareArgs, Middleware, webApi } from '@slack/bolt';
import type { Bot } from '../engine/bot.js';
import { Courier } from './courier.js';
import { SLACK, impatient } from './slack-api.js';
import { opensLink } from './slack-buttons.js';
import { channelOf, identify } from './slack-identity.js';
import { incomingOf } from './slack-incoming.js';
import { Profiles } from './slack-profiles.js';

export interface SlackOptions {
  /** The app's `client`, or one for each workspace. Without it, pushes wait after a restart until an event has arrived. */
  readonly api?: webApi.WebClient | readonly webApi.WebClient[];
  /** Which messages outside direct chats are answered. Default: `mentions`. */
  readonly channels?: 'mentions' | 'all';
  /** More fields for `client`. */
  readonly client?: (args: AnyMiddlewareArgs & AllMiddlewareArgs) => object | Promise<object>;
}

/** A Bolt middleware that answers direct messages, mentions and presses of the bot's buttons. */
export function slack(bot: Bot, options: SlackOptions = {}): Middleware<AnyMiddlewareArgs> {
  const courier = new Courier(bot, SLACK);
  const profiles = new Profiles();
  // The engine tries a push again, and keeps it safe meanwhile.
  const attach = (channel: string, api: webApi.WebClient): void => courier.attach(channel, () => impatient(api));
  for (const api of [options.api ?? []].flat()) identify(bot, api, (channel) => attach(channel, api));
  return async (args) => {
    const { client: api, context, next } = args;
    const team = context.isEnterpriseInstall ? context.enterpriseId : context.teamId;
    const channel = channelOf(team, context.botUserId);
    // A workflow step's client has a token that ends with the step.
    if (!context.functionBotAccessToken) attach(channel, api);
    if ('action' in args && args.body.type === 'block_actions' && opensLink(args.body)) return args.ack();
    const incoming = incomingOf(args, context.botUserId);
    if (!incoming || !(incoming.addressed || options.channels === 'all')) return next();
    // Bolt acknowledges events itself, and leaves presses to us.
    if ('action' in args) await args.ack();
    const { text, messageId, user, chat, thread } = incoming;
    const client = async (): Promise<object> => {
      const profile = await profiles.of(args, team, user);
      return { platform: 'slack', team, user, chat, thread, ...profile, ...(await options.client?.(args)) };
    };
    await courier.deliver({
      api,
      channel,
      to: { team, chat, thread, user },
      messageId,
      client,
      run: (clientArgs) => bot.listen(text, clientArgs),
    });
  };
}
