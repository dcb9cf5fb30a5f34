import type { AnyMiddlewareArgs, BlockAction } from '@slack/bolt';
import { ourPress, pressedText } from './slack-buttons.js';
import { decode, mentions } from './slack-text.js';

/** The subtypes that are still a person saying something new. */
const SPOKEN = new Set([undefined, 'file_share', 'thread_broadcast']);

/** The fields that `message` and `app_mention` events share. */
interface Said {
  readonly type: string;
  readonly channel: string;
  readonly ts: string;
  readonly subtype?: string;
  readonly channel_type?: string;
  readonly thread_ts?: string;
  readonly user?: string;
  readonly text?: string;
  readonly blocks?: unknown;
  readonly bot_id?: string;
  readonly edited?: unknown;
}

export interface Incoming {
  readonly text: string;
  readonly messageId: string;
  readonly user: string;
  readonly chat: string;
  readonly thread: string | undefined;
  /** Whether it is a direct message, a mention of the bot or a press. */
  readonly addressed: boolean;
}

export function incomingOf({ body }: AnyMiddlewareArgs, botUser: string | undefined): Incoming | undefined {
  if ('event' in body) return fromEvent(body.event as Said, botUser);
  return body.type === 'block_actions' ? fromPress(body as BlockAction) : undefined;
}

function fromEvent(event: Said, botUser: string | undefined): Incoming | undefined {
  const { type, user, text, channel, ts } = event;
  if (type !== 'message' && type !== 'app_mention') return undefined;
  if (!SPOKEN.has(event.subtype) || event.edited || event.bot_id) return undefined;
  if (!text || !user || user === botUser || user === 'USLACKBOT') return undefined;
  return {
    text: decode(text, botUser, event.blocks),
    // A mention arrives as two events with different ids and the same `ts`.
    messageId: `message:${ts}`,
    user,
    chat: channel,
    thread: threadOf(event),
    addressed: type === 'app_mention' || event.channel_type === 'im' || mentions(text, botUser),
  };
}

function fromPress(body: BlockAction): Incoming | undefined {
  const press = ourPress(body);
  if (!press || !body.channel) return undefined;
  return {
    text: pressedText(press, body),
    messageId: `press:${press.action_ts}`,
    user: body.user.id,
    chat: body.channel.id,
    thread: body.message && threadOf(body.message),
    addressed: true,
  };
}

/** A message gains a `thread_ts` of its own once someone replies to it, and is still not in a thread. */
function threadOf({ ts, thread_ts }: Pick<Said, 'ts' | 'thread_ts'>): string | undefined {
  return thread_ts === ts ? undefined : thread_ts;
}
