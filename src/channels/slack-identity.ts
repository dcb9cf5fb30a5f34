import type { webApi } from '@slack/bolt';
import type { Bot } from '../engine/bot.js';
import { reasonOf } from '../errors.js';
import { impatient } from './slack-api.js';

const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 600_000;

/** A workspace may have several apps, and an app several workspaces. */
export const channelOf = (team: string | undefined, botUser: string | undefined): string =>
  ['slack', team, botUser].join(':');

/** Asks Slack whose client this is, until it answers or the bot closes. */
export function identify(bot: Bot, api: webApi.WebClient, found: (channel: string) => void, pause = FIRST_PAUSE): void {
  if (bot.isClosed) return;
  const answered = (me: webApi.AuthTestResponse): void =>
    found(channelOf(me.is_enterprise_install ? me.enterprise_id : me.team_id, me.user_id));
  const failed = (error: unknown): void => {
    const message = `Pushes wait until Slack accepts the token of the option "api": ${reasonOf(error)}`;
    bot.runtime.warn({ code: 'DELIVERY', message });
    setTimeout(identify, pause, bot, api, found, Math.min(2 * pause, LONGEST_PAUSE)).unref();
  };
  impatient(api).apiCall('auth.test').then(answered, failed);
}
