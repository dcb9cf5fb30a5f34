import type { Reply } from '../engine/reply/types.js';
import type { Block, Inline } from '../text/markdown.js';
import { isVisible, split } from './split.js';

/** A run of text in one style. Neither platform nests styles as freely as Markdown does. */
export interface Span {
  readonly text: string;
  readonly strong?: boolean;
  readonly em?: boolean;
  readonly del?: boolean;
  readonly code?: boolean;
  readonly pre?: boolean;
  readonly quote?: boolean;
  readonly url?: string;
}

export type Image = NonNullable<Reply['image']>;
type Style = Omit<Span, 'text'>;
type Run = Span | { readonly image: Image };

export const textOf = (spans: readonly Span[]): string => spans.map(({ text }) => text).join('');

/** Markdown's stretches of text, and the images between them. */
export function partsOf(markdown: string): (Span[] | Image)[] {
  const { parseMarkdown } = require('../text/markdown.js') as typeof import('../text/markdown.js');
  const parts: (Span[] | Image)[] = [];
  const spans: Span[] = [];
  for (const run of blockRuns(parseMarkdown(markdown), {}, '')) {
    if ('image' in run) parts.push(spans.splice(0), run.image);
    else spans.push(run);
  }
  return [...parts, spans];
}

export const spansOf = (inlines: readonly Inline[]): Span[] => inlineRuns(inlines, {}).filter((run) => 'text' in run);

function blockRuns(blocks: readonly Block[], style: Style, indent: string): Run[] {
  const gap = { ...style, text: indent ? `\n${indent}` : '\n\n' };
  return blocks.flatMap((block, index) => [...(index > 0 ? [gap] : []), ...runsOf(block, style, indent)]);
}

function runsOf(block: Block, style: Style, indent: string): Run[] {
  switch (block.type) {
    case 'paragraph':
      return inlineRuns(block.children, style);
    case 'heading':
      return inlineRuns(block.children, { ...style, strong: true });
    case 'quote':
      return blockRuns(block.children, { ...style, quote: true }, indent);
    case 'code':
      return [{ ...style, pre: true, text: block.text }];
    case 'rule':
      return [{ ...style, text: '———' }];
    case 'list':
      return block.items.flatMap((item, index) => {
        const marker = block.start === undefined ? '•' : `${block.start + index}.`;
        const text = `${index > 0 ? `\n${indent}` : ''}${marker} `;
        return [{ ...style, text }, ...blockRuns(item, style, `${indent}    `)];
      });
  }
}

function inlineRuns(inlines: readonly Inline[], style: Style): Run[] {
  return inlines.flatMap((inline): Run[] => {
    switch (inline.type) {
      case 'text':
        return [{ ...style, text: inline.text }];
      case 'code':
        return [{ ...style, code: true, text: inline.text }];
      case 'break':
        return [{ ...style, text: '\n' }];
      case 'image':
        // A photo cannot be a link, and the link matters more.
        return [style.url ? { ...style, text: inline.alt || style.url } : { image: inline }];
      case 'link':
        return inlineRuns(inline.children, { ...style, url: inline.url });
      default:
        return inlineRuns(inline.children, { ...style, [inline.type]: true });
    }
  });
}

/** As `String.slice`, keeping each character's style. */
export function slice(spans: readonly Span[], from: number, to = Infinity): Span[] {
  let end = 0;
  return spans.flatMap((span) => {
    const start = end;
    end += span.text.length;
    const text = span.text.slice(Math.max(from - start, 0), Math.max(to - start, 0));
    return text ? [{ ...span, text }] : [];
  });
}

export function trim(spans: readonly Span[]): Span[] {
  const text = textOf(spans);
  return slice(spans, text.search(/[^\n]|$/), text.trimEnd().length);
}

/** Cuts spans into messages. `take` gets as much text as the limit allows, and gives the start of it that it can send. */
export function piecesOf(spans: readonly Span[], limit: number, take: (spans: Span[]) => Span[]): Span[][] {
  const pieces: Span[][] = [];
  for (let rest = trim(spans); rest.length > 0;) {
    const [text = ''] = split(textOf(rest).slice(0, limit + 2), limit);
    const piece = take(slice(rest, 0, text.length));
    pieces.push(trim(piece));
    rest = slice(rest, textOf(piece).length);
  }
  return pieces.filter((piece) => isVisible(textOf(piece)));
}
