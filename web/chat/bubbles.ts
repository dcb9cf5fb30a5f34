import { isImageAlone } from '../../src/engine/reply/assemble.js';
import { titleOf, valueOf } from '../../src/engine/reply/buttons.js';
import type { Button, Reply } from '../../src/engine/reply/types.js';
import { linkify } from '../../src/text/links.js';
import { parseMarkdown } from '../../src/text/markdown.js';
import { button, element, type Child } from '../dom.js';
import { drawBlock, drawInline, link, picture } from './markdown.js';

/** `title` is what a pressed button shows in place of the value that it sends. */
export type Send = (message: string, title?: string) => void;

/** `speaker` is read out before the content, and shown only for staff. */
export function bubble(kind: 'user' | 'bot' | 'staff' | 'failure', speaker: string, ...content: Child[]): HTMLElement {
  const words = element('div', `bubble ${kind}`, ...content);
  words.dir = 'auto';
  const name = !!speaker && element('span', kind === 'staff' ? 'speaker' : 'unseen', speaker);
  return element('div', `line from-${kind}`, name, words);
}

export function drawReply(reply: Reply, kind: 'bot' | 'staff', speaker: string, send?: Send): HTMLElement[] {
  const { text, markdown, image, buttons = [] } = reply;
  const said = isImageAlone(reply) ? '' : text;
  const content: Child[] =
    markdown === undefined
      ? [!!said && element('p', '', ...linkify(said).map(drawInline))]
      : parseMarkdown(markdown).map(drawBlock);
  if (image) content.unshift(picture(image.url, image.alt));
  const choices = send ? buttons.map((one) => drawButton(one, send)) : [];
  return [
    ...(content.some(Boolean) ? [bubble(kind, speaker, ...content)] : []),
    ...(choices.length > 0 ? [element('div', 'choices', ...choices)] : []),
  ];
}

function drawButton(one: Button, send: Send): HTMLElement {
  const title = titleOf(one);
  if (typeof one === 'object' && 'url' in one) return link('choice', one.url, title);
  return button('choice', () => send(valueOf(one) ?? title, title), title);
}
