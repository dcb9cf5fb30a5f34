import type { types } from '@slack/bolt';
import type { Button, Reply } from '../engine/reply/types.js';
import { linkify } from '../text/links.js';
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
import { actionsOf, groupsOf, oversizeIn, plain } from './slack-buttons.js';
import { richTextOf } from './slack-rich-text.js';
import { escapedPieces } from './slack-text.js';
import { piecesOf, spansOf, textOf, type Image, type Span } from './spans.js';
import { isVisible, split } from './split.js';

const TEXT_LENGTH = 4000;
const SECTION_LENGTH = 3000;
const ALT_LENGTH = 2000;
/** A precaution: Slack documents no bound on rich text. */
const MOST_SPANS = 100;

const NO_PREVIEWS = { unfurl_links: false, unfurl_media: false };

export interface Post extends Partial<typeof NO_PREVIEWS> {
  readonly text: string;
  readonly blocks?: types.KnownBlock[];
}

const section = (text: string): types.SectionBlock => ({ type: 'section', text: plain(text) });

/** What a notification shows in place of the blocks. */
const summaryOf = (text: string): string => escapedPieces(text.trim(), TEXT_LENGTH)[0] ?? MORE;

export function postsOf(reply: Reply): WithFallback<Post>[] {
  const groups = groupsOf(buttonsOf(reply));
  const posts = [
    ...richPartsOf(reply).flatMap((part) => (Array.isArray(part) ? richPosts(part) : [imagePost(part)])),
    ...plainPosts(plainTextOf(reply), groups.flat()),
  ];
  for (const [index, group] of groups.entries()) {
    const oversize = oversizeIn(group);
    const last = index === 0 && !oversize && !posts.at(-1)?.fallback ? posts.pop() : undefined;
    const above = last
      ? (last.blocks ?? [section(last.text)])
      : escapedPieces(oversize ?? '', SECTION_LENGTH).map(section);
    const post = (buttons: Button[]): Post => ({ text: MORE, ...last, blocks: [...above, ...actionsOf(buttons)] });
    const links = group.filter(isUrlButton);
    const rest = [post(group.filter((button) => !isUrlButton(button)))].filter(({ blocks }) => blocks?.length);
    posts.push({ ...post(group), fallback: links.length > 0 ? [...rest, ...richPosts(linksOf(links))] : undefined });
  }
  return posts;
}

function plainPosts(text: string, buttons: readonly Button[]): WithFallback<Post>[] {
  // Slack links no address in a section.
  if (buttons.some((button) => typeof button !== 'string')) return richPosts(spansOf(linkify(text)));
  const pieces = escapedPieces(text, buttons.length > 0 ? SECTION_LENGTH : TEXT_LENGTH);
  return pieces.filter(isVisible).map((piece) => ({ text: piece }));
}

function richPosts(spans: readonly Span[]): WithFallback<Post>[] {
  const pieces = piecesOf(spans, SECTION_LENGTH, (piece) => piece.slice(0, MOST_SPANS));
  return pieces.map((piece) => ({ text: summaryOf(textOf(piece)), blocks: [richTextOf(piece)], ...NO_PREVIEWS }));
}

function imagePost(image: Image): WithFallback<Post> {
  const [alt = image.url.slice(0, ALT_LENGTH)] = split(image.alt?.trim() ?? '', ALT_LENGTH);
  const blocks = [{ type: 'image', image_url: image.url, alt_text: alt } as const];
  return { text: summaryOf(alt), blocks, ...NO_PREVIEWS, fallback: richPosts(addressOf(image)) };
}
