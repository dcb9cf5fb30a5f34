import type { Template } from '../engine/model.js';
import type * as Formatting from '../engine/reply/markdown.js';
import type { Formatted } from '../engine/reply/types.js';
import { URL_RULES, type UrlUse } from '../text/links.js';
import type * as Markdown from '../text/markdown.js';
import type { Cursor } from './cursor.js';
import { Holes } from './holes.js';
import { compilePieces } from './template.js';

const TAG = /(\{\{.*?\}\}|\{%.*?%\})/s;

/** The source with each tag standing for itself, which is enough to check the addresses that are written out. */
const sketchOf = (source: string): Holes =>
  new Holes(source.split(TAG).map((piece, index) => (index % 2 === 0 ? piece : { value: piece })));

function checkUrl(sketch: Holes, part: string, use: UrlUse, at: Cursor): void {
  const written = sketch.text(part);
  if (/\|\s*url_encode\b/.test(written)) at.report('values in an address are encoded for you. Remove "| url_encode".');
  if (written.startsWith('{{') || written.includes('{%') || sketch.url(part, use) !== undefined) return;
  const fix = /^https?:\/\/[^/?#]*\{\{/i.test(written)
    ? 'A value would choose the site. Put a / before it, or let the value be the whole address.'
    : `Write ${URL_RULES[use]}.`;
  at.report(`${JSON.stringify(written)} cannot be ${use === 'link' ? 'a link' : 'an image'}. ${fix}`);
}

/** Renders to nothing where the address is not allowed. */
export function compileUrl(source: string, use: UrlUse, at: Cursor, language: string): Template {
  const sketch = sketchOf(source);
  checkUrl(sketch, sketch.outline.trim(), use, at);
  return compilePieces(source, at, language, (pieces) => {
    const holes = new Holes(pieces);
    return holes.url(holes.outline.trim(), use) ?? '';
  });
}

export function compileMarkdown(source: string, at: Cursor, language: string): Template<Formatted> {
  const { parseMarkdown } = require('../text/markdown.js') as typeof Markdown;
  const { formatted, rewritten } = require('../engine/reply/markdown.js') as typeof Formatting;
  const sketch = sketchOf(source);
  parseMarkdown(sketch.outline, {
    text: (text) => text,
    url: (url, use, bare) => void (bare || checkUrl(sketch, url, use, at)),
  });
  if (!/\{[{%]/.test(source)) {
    const fixed = formatted(source);
    return { source, place: at.place, render: () => fixed };
  }
  return compilePieces(source, at, language, (pieces) => {
    const holes = new Holes(pieces);
    return rewritten(holes.outline, holes);
  });
}
