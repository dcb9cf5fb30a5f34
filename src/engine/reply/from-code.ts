import { isRecord } from '../../record.js';
import type { Reply } from './types.js';

function toReply(reply: unknown): Reply {
  if (typeof reply === 'string' || typeof reply === 'number') return { text: String(reply) };
  if (!isRecord(reply) || typeof reply.text !== 'string') {
    throw new TypeError('say() takes a text, { text, buttons }, or a list of these');
  }
  const buttons = [reply.buttons ?? []].flat().map(String);
  return buttons.length > 0 ? { text: reply.text, buttons } : { text: reply.text };
}

/** The replies that code gave. Throws a `TypeError` at anything else. */
export const toReplies = (said: unknown): Reply[] => [said].flat().map(toReply);
