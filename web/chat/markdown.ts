import type { Block, Inline } from '../../src/text/markdown.js';
import { element } from '../dom.js';

/** A link that leaves the conversation where it is, and tells its target nothing. */
export function link(className: string, href: string, ...children: (Node | string)[]): HTMLElement {
  return Object.assign(element('a', className, ...children), { href, target: '_blank', rel: 'noopener noreferrer' });
}

export function picture(src: string, alt = ''): HTMLElement {
  return Object.assign(element('img', ''), { referrerPolicy: 'no-referrer', alt, src });
}

export function drawInline(node: Inline): Node | string {
  switch (node.type) {
    case 'text':
      return node.text;
    case 'code':
      return element('code', '', node.text);
    case 'break':
      return element('br', '');
    case 'image':
      return picture(node.url, node.alt);
    case 'link':
      return link('', node.url, ...node.children.map(drawInline));
    default:
      return element(node.type, '', ...node.children.map(drawInline));
  }
}

export function drawBlock(block: Block): HTMLElement {
  switch (block.type) {
    case 'rule':
      return element('hr', '');
    case 'code':
      return element('pre', '', block.text);
    case 'quote':
      return element('blockquote', '', ...block.children.map(drawBlock));
    case 'list': {
      const items = block.items.map((item) => element('li', '', ...item.map(drawBlock)));
      const { start } = block;
      return start === undefined ? element('ul', '', ...items) : Object.assign(element('ol', '', ...items), { start });
    }
    default:
      // A heading is a bold paragraph, so that a reply does not enter the outline of the page around it.
      return element('p', block.type, ...block.children.map(drawInline));
  }
}
