import { isImageAlone } from '../engine/reply/assemble.js';
import { titleOf } from '../engine/reply/buttons.js';
import type { Button, Reply } from '../engine/reply/types.js';
import { partsOf, type Image, type Span } from './spans.js';
import { isVisible } from './split.js';

/** The text of a message that only carries buttons. */
export const MORE = '…';

export type UrlButton = Extract<Button, { url: string }>;

/** A post, and what to send in its place if the platform refuses it. */
export type WithFallback<Post> = Post & { readonly fallback?: readonly Post[] };

export const isUrlButton = (button: Button): button is UrlButton => typeof button !== 'string' && 'url' in button;

export const buttonsOf = ({ buttons = [] }: Reply): Button[] => buttons.filter((button) => isVisible(titleOf(button)));

/** A reply's images and Markdown, in the order in which they are sent. The image leads, so that buttons stay with the text. */
export function richPartsOf({ image, markdown }: Reply): (Span[] | Image)[] {
  return [...(image ? [image] : []), ...(markdown === undefined ? [] : partsOf(markdown))];
}

/** The text to send after those, unless they stand in for it. */
export const plainTextOf = (reply: Reply): string =>
  reply.markdown !== undefined || isImageAlone(reply) ? '' : reply.text;

/** Buttons as lines of links, for a platform that refuses them. */
export const linksOf = (buttons: readonly UrlButton[]): Span[] =>
  buttons.flatMap(({ title, url }) => [{ text: title, url }, { text: '\n' }]);

/** An image as its address, likewise. */
export const addressOf = ({ url, alt }: Image): Span[] => [{ text: alt ? `${alt}\n` : '' }, { text: url, url }];
