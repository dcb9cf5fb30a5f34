import { ODD_SPACE, spellOut } from './escape-markdown.js';
import { hang } from './markdown-text.js';
import type { Block, Inline } from './markdown-tree.js';

const MARKS = { strong: '**', em: '*', del: '~~' };
/** What is mark-up anywhere, what makes a bare address, and what starts a block. A text may start a line. */
const MARK_UP = /[\\`*_[\]<>&~|#@]|:(?=\/)|(?<=www)\.|^[-+=:]|[.)](?<=^\d+.)/gi;

export const percentEncode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

const escape = (text: string): string => text.replace(MARK_UP, '\\$&').replace(ODD_SPACE, spellOut);
const firm = (text: string): string => text.replace(/^ | $/gm, spellOut);
export const destination = (url: string): string =>
  url.replace(/[()<>\\`]/g, percentEncode).replace(/&(?=#?\w+;)/g, '&amp;');

function fenceFor(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}

function inline(node: Inline, index: number, all: readonly Inline[]): string {
  switch (node.type) {
    case 'text':
      return all[index + 1]?.type === 'link' ? escape(node.text).replace(/!$/, '\\!') : escape(node.text);
    case 'break':
      return '\n';
    case 'code': {
      const code = node.text.replace(/[^\S ]/g, ' ');
      const [fence, pad] = [fenceFor(code, 1), /^[` ]|[` ]$/.test(code) && code.trim() ? ' ' : ''];
      return fence + pad + code + pad + fence;
    }
    case 'link':
      return `[${inlines(node.children)}](${destination(node.url)})`;
    case 'image':
      return `![${escape(node.alt)}](${destination(node.url)})`;
    default:
      return MARKS[node.type] + firm(inlines(node.children)) + MARKS[node.type];
  }
}

const inlines = (nodes: readonly Inline[]): string => nodes.map(inline).join('');

function block(node: Block): string {
  switch (node.type) {
    case 'paragraph':
      return firm(inlines(node.children).replace(/(?<! ) +$/gm, ''));
    case 'heading':
      return `${'#'.repeat(node.depth)} ${inlines(node.children).replaceAll('\n', ' ')}`;
    case 'code':
      return [fenceFor(node.text, 3), node.text.replace(/\r\n?|[\u2028\u2029]/g, '\n'), fenceFor(node.text, 3)].join(
        '\n',
      );
    case 'rule':
      return '***';
    case 'quote':
      return hang(toSource(node.children), '> ', '> ');
    case 'list': {
      const mark = (index: number): string => (node.start === undefined ? '- ' : `${node.start + index}. `);
      return node.items.map((item, index) => hang(toSource(item), mark(index))).join('\n');
    }
  }
}

/** Writes a tree as Markdown, in which its texts stay text. */
export const toSource = (blocks: readonly Block[]): string => blocks.map(block).filter(Boolean).join('\n\n');
