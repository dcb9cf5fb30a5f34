import type { InlineKeyboardButton } from 'grammy/types';
import type { Reply } from '../engine/reply/types.js';
import {
  MORE,
  addressOf,
  buttonsOf,
  isUrlButton,
  linksOf,
  plainTextOf,
  richPartsOf,
  type WithFallback,
} from './layout.js';
import { isVisible, split } from './split.js';
import { keyboardsOf, type Keyed } from './telegram-buttons.js';
import { MOST_ENTITIES, TEXT_LENGTH, formatted, isLinkable, type Formatted } from './telegram-entities.js';

/** A character of no width, which carries a link. */
const ANCHOR = '\u200b';

export interface Post extends Formatted {
  readonly photo?: string;
  readonly keyboard?: InlineKeyboardButton[][];
}

export function postsOf(reply: Reply): WithFallback<Post>[] {
  const buttons = buttonsOf(reply);
  const refused = buttons.filter(isUrlButton).filter(({ url }) => !isLinkable(url));
  const plain = split(plainTextOf(reply), TEXT_LENGTH).filter(isVisible);
  const posts: WithFallback<Post>[] = [
    ...richPartsOf(reply).flatMap((part) =>
      Array.isArray(part) ? formatted(part) : [{ text: '', photo: part.url, fallback: formatted(addressOf(part)) }],
    ),
    ...plain.map((text) => ({ text })),
    ...formatted(linksOf(refused)),
  ];
  for (const group of keyboardsOf(buttons.filter((button) => !isUrlButton(button) || isLinkable(button.url)))) {
    const last = posts.at(-1);
    const text = (last && hasRoom(last, group) && posts.pop()) || { text: MORE };
    const links = group.map(({ button }) => button).filter(isUrlButton);
    const others = group.filter(({ button }) => !isUrlButton(button));
    const fallback = links.length > 0 ? [withKeys(text, others), ...formatted(linksOf(links))] : undefined;
    posts.push({ ...withKeys(text, group), fallback });
  }
  return posts;
}

function hasRoom(post: Post, group: readonly Keyed[]): boolean {
  if (post.photo || post.keyboard) return false;
  const { text, entities = [] } = withKeys(post, group);
  return text.length <= TEXT_LENGTH && entities.length <= MOST_ENTITIES;
}

function withKeys({ text, entities }: Formatted, keys: readonly Keyed[]): Post {
  for (const { carrier: url } of keys) {
    if (!url) continue;
    entities = [...(entities ?? []), { type: 'text_link', url, offset: text.length, length: ANCHOR.length }];
    text += ANCHOR;
  }
  return { text, entities, keyboard: keys.length > 0 ? keys.map(({ key }) => [key]) : undefined };
}
