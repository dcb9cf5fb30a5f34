import type { webApi } from '@slack/bolt';
import type { Platform } from './courier.js';
import { postsOf, type Post } from './slack-posts.js';

/** Where one user's replies go. It is stored with their session. */
export type Chat = { readonly team?: string; readonly chat: string; readonly thread?: string; readonly user: string };

/** The errors of chat.postMessage that waiting does not mend. A bad token is not one: it can be replaced. */
const REFUSALS =
  /^(?:channel_not_found|not_in_channel|is_archived|restricted_action|cannot_reply_to_message|thread_not_found|messages_tab_disabled|account_inactive|team_access_not_granted|invalid_blocks|invalid_arguments|msg_(?:blocks_)?too_long|no_text)/;

const IMPATIENT = { rejectRateLimitedCalls: true, retryConfig: { retries: 0 } };

/** Bolt's client meets a 429 by pausing all its calls, replies too. This view of it gives up instead. */
export const impatient = (client: webApi.WebClient): webApi.WebClient =>
  Object.assign(Object.create(client) as object, IMPATIENT) as unknown as webApi.WebClient;

export const SLACK: Platform<webApi.WebClient, Chat, Post> = {
  userIdOf: ({ team, chat, thread, user }) => ['slack', team, chat, thread, user].join(':'),
  render: postsOf,
  send: (api, { chat, thread }, post) =>
    api.apiCall('chat.postMessage', { ...post, channel: chat, thread_ts: thread, mrkdwn: false, parse: 'none' }),
  isRefusal: (error) => REFUSALS.test((error as { data?: { error?: string } }).data?.error ?? ''),
};
