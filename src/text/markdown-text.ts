import type { Block, Inline } from './markdown-tree.js';

export type Look = 'text' | 'strong' | 'em' | 'del' | 'code' | 'link';
type Style = (look: Look, text: string) => string;

/** Puts `first` before the first line, and `rest` before the others. */
export const hang = (text: string, first: string, rest = ' '.repeat(first.length)): string =>
  first + text.replaceAll('\n', `\n${rest}`);

/** Markdown as text, with its addresses spelt out. Every piece of content goes through `style` as a `text`. */
export function toText(blocks: readonly Block[], style: Style = (_, text) => text, gap = '\n\n'): string {
  const address = (label: string, url: string): string => {
    const shown = style('link', style('text', url));
    const isSame = [url, url.replace(/^(https?:\/\/|mailto:|tel:)/, '')].includes(label);
    return isSame ? style('link', label) : label === '' ? shown : `${label} (${shown})`;
  };
  const inline = (node: Inline): string => {
    if (node.type === 'break') return '\n';
    if (node.type === 'text') return style('text', node.text);
    if (node.type === 'code') return style('code', style('text', node.text));
    if (node.type === 'image') return address(style('text', node.alt), node.url);
    const inner = node.children.map(inline).join('');
    return node.type === 'link' ? address(inner, node.url) : style(node.type, inner);
  };
  const block = (node: Block): string => {
    switch (node.type) {
      case 'paragraph':
        return node.children.map(inline).join('');
      case 'heading':
        return inline({ type: 'strong', children: node.children });
      case 'code':
        return inline(node);
      case 'rule':
        return '---';
      case 'quote':
        return hang(toText(node.children, style), '> ', '> ');
      case 'list': {
        const mark = (index: number): string => (node.start === undefined ? '- ' : `${node.start + index}. `);
        return node.items.map((item, index) => hang(toText(item, style, '\n'), mark(index))).join('\n');
      }
    }
  };
  return blocks.map(block).filter(Boolean).join(gap);
}
