import { isSafeUrl } from '../../text/links.js';
import type { Button, Formatted, Reply } from './types.js';

interface Parts {
  readonly text: string | undefined;
  readonly formatted: Formatted | undefined;
  readonly image: { readonly url: string; readonly alt: string | undefined } | undefined;
  readonly buttons: Button[];
}

/** Leaves out the parts that are empty or not allowed, and finds the reply a plain text. */
export function assemble({ text, formatted, image, buttons }: Parts): Reply {
  const url = image && isSafeUrl(image.url, 'image') ? image.url : '';
  const reply: Reply = { text: text || formatted?.text || image?.alt || url };
  if (formatted?.text) reply.markdown = formatted.markdown;
  if (url) reply.image = image?.alt ? { url, alt: image.alt } : { url };
  if (buttons.length > 0) reply.buttons = buttons;
  return reply;
}

/** Whether it has a title, and something to send or open. */
export function isUsable(button: Button): boolean {
  if (typeof button === 'string') return button !== '';
  return button.title !== '' && ('url' in button ? isSafeUrl(button.url) : button.value !== '');
}

/** Whether the text only stands in for the image, so that a channel that shows the image can leave it out. */
export const isImageAlone = ({ text, markdown, image }: Reply): boolean =>
  image !== undefined && markdown === undefined && text === (image.alt ?? image.url);
