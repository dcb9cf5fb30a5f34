import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { isSafeUrl, type UrlUse } from './links.js';
import type { Block, Inline } from './markdown-tree.js';

export type { Block, Inline };

/** Has the last word on what is read. A template uses it to put its values in. */
export interface Reader {
  text(text: string): string;
  /** The address to use, or nothing to leave only the text. A `bare` one stood in the text with no mark-up. */
  url(url: string, use: UrlUse, bare: boolean): string | undefined;
}

const AS_WRITTEN: Reader = { text: (text) => text, url: (url, use) => (isSafeUrl(url, use) ? url : undefined) };
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

const decode = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (entity, number?: string, name?: string) => {
    const code = Number(`0${number}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (NAMED.get(name ?? '') ?? entity);
  });

const options = (): { gfm: true; breaks: true } => ({ gfm: true, breaks: true });

/** Raw HTML and tables are text, and so is a link or image whose address is not allowed. A line break is kept. */
export function parseMarkdown(source: string, reader = AS_WRITTEN): Block[] {
  return blocksOf(Lexer.lex(source, options()), reader);
}

function blocksOf(tokens: readonly Token[], reader: Reader): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block | Block[] => {
    switch (token.type) {
      case 'space':
      case 'def':
      case 'checkbox':
        return [];
      case 'hr':
        return { type: 'rule' };
      case 'code':
        return { type: 'code', text: reader.text(token.text) };
      case 'heading':
        return { type: 'heading', depth: token.depth, children: inlinesOf(token.tokens, reader) };
      case 'blockquote':
        return { type: 'quote', children: blocksOf(token.tokens, reader) };
      case 'list': {
        const items = token.items.map((item) => itemOf(item, reader));
        return token.ordered ? { type: 'list', start: Number(token.start), items } : { type: 'list', items };
      }
      default: {
        const inner = ('tokens' in token && token.tokens) || Lexer.lexInline(token.raw.trim(), options());
        return { type: 'paragraph', children: inlinesOf(inner, reader) };
      }
    }
  });
}

function itemOf({ tokens, task, checked }: Tokens.ListItem, reader: Reader): Block[] {
  const blocks = blocksOf(tokens, reader);
  if (task && blocks[0]?.type === 'paragraph')
    blocks[0].children.unshift({ type: 'text', text: checked ? '☑ ' : '☐ ' });
  return blocks;
}

/** Neighbours of one kind are joined, and what is empty is left out. */
function inlinesOf(tokens: readonly Token[], reader: Reader): Inline[] {
  const nodes: Inline[] = [];
  for (const node of (tokens as MarkedToken[]).flatMap((token) => inlineOf(token, reader))) {
    const last = nodes.at(-1);
    if ('text' in node && last?.type === node.type) last.text += node.text;
    else if ('text' in node ? node.text : !('children' in node) || node.children.length > 0) nodes.push(node);
  }
  return nodes;
}

function inlineOf(token: MarkedToken, reader: Reader): Inline | Inline[] {
  const text = (written: string): Inline => ({ type: 'text', text: reader.text(written) });
  switch (token.type) {
    case 'checkbox':
      return [];
    case 'br':
      return { type: 'break' };
    case 'escape':
      return text(token.text);
    case 'codespan':
      return { type: 'code', text: reader.text(token.text) };
    case 'strong':
    case 'em':
    case 'del':
      return { type: token.type, children: inlinesOf(token.tokens, reader) };
    case 'link': {
      const marked = token.raw.startsWith('[');
      const url = reader.url(marked ? decode(token.href) : token.href, 'link', !/^[[<]/.test(token.raw));
      const children = marked ? inlinesOf(token.tokens, reader) : [text(token.text)];
      if (url === undefined) return children;
      return { type: 'link', url, children: children.length > 0 ? children : [{ type: 'text', text: url }] };
    }
    case 'image': {
      const url = reader.url(decode(token.href), 'image', false);
      const alt = wordsOf(inlinesOf(token.tokens, reader));
      return url === undefined ? { type: 'text', text: alt } : { type: 'image', url, alt };
    }
    default:
      return text(decode(token.raw));
  }
}

const wordsOf = (nodes: readonly Inline[]): string =>
  nodes.map((node) => ('children' in node ? wordsOf(node.children) : 'text' in node ? node.text : ' ')).join('');
