import type { Message, UserFromGetMe } from 'grammy/types';

export interface Heard {
  readonly text: string;
  /** Whether it is a command, a mention of the bot or a reply to it. */
  readonly addressed: boolean;
}

/** A message's text without the bot's name. Nothing, if it has no text or is another bot's command. */
export function hear(message: Message, me: UserFromGetMe): Heard | undefined {
  const { text: whole, entities = [], reply_to_message: quoted } = message;
  if (whole === undefined) return undefined;
  const name = `@${me.username.toLowerCase()}`;
  let text = whole;
  // In a forum every message "replies" to the one that opened its topic.
  let addressed = quoted?.from?.id === me.id && !quoted.forum_topic_created;
  // From the end, so that the offsets still to come stay true.
  for (const { type, offset, length } of entities.toSorted((a, b) => b.offset - a.offset)) {
    const word = whole.slice(offset, offset + length).toLowerCase();
    if (type === 'mention' && word === name) {
      text = text.slice(0, offset) + text.slice(offset + length).replace(/^[,:]? */, '');
      addressed = true;
    } else if (type === 'bot_command' && offset === 0) {
      if (word.endsWith(name)) text = text.slice(0, length - name.length) + text.slice(length);
      else if (word.includes('@')) return undefined;
      addressed = true;
    }
  }
  return { text: text.trim(), addressed };
}
