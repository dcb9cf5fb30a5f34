import type { MessageEntity } from 'grammy/types';
import { piecesOf, slice, textOf, type Span } from './spans.js';

export const TEXT_LENGTH = 4096;
/** Not documented: Telegram is reported to ignore further entities. */
export const MOST_ENTITIES = 100;

/** What Telegram links by itself in any text but code. It errs on the wide side. */
const LINKED = new RegExp(
  [/@\w|:\/\//u, /(?<![\p{L}\p{N}])(?:\/\w|#\w*\p{L}|\+\d{6})/u, /\$[A-Z]/u, /[^.]\.\p{L}{2}|\d\.\d+\.\d+\.\d/u]
    .map(({ source }) => source)
    .join('|'),
  'u',
);

const STYLES = [
  ['strong', 'bold'],
  ['em', 'italic'],
  ['del', 'strikethrough'],
] as const;

export interface Formatted {
  readonly text: string;
  readonly entities?: MessageEntity[];
}

/** Telegram takes only web addresses for links and buttons, and no host without a dot, such as localhost. */
export const isLinkable = (url: string): boolean => /^https?:\/\/[^\s/?#]+\.\S+$/i.test(url);

export function formatted(spans: readonly Span[]): Formatted[] {
  const take = (piece: Span[]): Span[] => withinCount(unlinked(piece));
  return piecesOf(spelledOut(spans), TEXT_LENGTH, take).map((piece) => ({
    text: textOf(piece),
    entities: entitiesOf(piece),
  }));
}

/** An address that cannot be a link follows its label. Telegram then links an email address or a number by itself. */
function spelledOut(spans: readonly Span[]): Span[] {
  return spans.flatMap((span, index) => {
    const { url, ...label } = span;
    if (url === undefined || isLinkable(url)) return [span];
    const address = url.replace(/^(?:mailto|tel):/i, '');
    if (span.text === address || span.text === url) return [span];
    return spans[index + 1]?.url === url ? [label] : [label, { text: ` (${address})`, quote: span.quote, url }];
  });
}

/** Sets as code each word that Telegram would link, since it may be a user's value. */
function unlinked(spans: readonly Span[]): Span[] {
  // Blanked, so that a link or code does not draw in the marks around it.
  const bare = spans.map(({ text, url, code, pre }) => (url || code || pre ? ' '.repeat(text.length) : text)).join('');
  const result: Span[] = [];
  let done = 0;
  for (const { 0: whole, index } of bare.matchAll(/[^\s(]+/g)) {
    if (!LINKED.test(whole)) continue;
    const end = index + whole.search(/(?<![.,;:!?)])[.,;:!?)]*$/);
    result.push(...slice(spans, done, index), ...slice(spans, index, end).map((span) => ({ ...span, code: true })));
    done = end;
  }
  return [...result, ...slice(spans, done)];
}

function withinCount(spans: Span[]): Span[] {
  let count = 0;
  const end = spans.findIndex((span) => (count += marksOf(span).length) > MOST_ENTITIES);
  return end < 0 ? spans : spans.slice(0, end);
}

type Mark = { type: 'text_link'; url: string } | { type: 'blockquote' | 'pre' | 'code' | (typeof STYLES)[number][1] };

/** Code can be in no other entity but a quote. */
function marksOf(span: Span): Mark[] {
  const quote: Mark[] = span.quote ? [{ type: 'blockquote' }] : [];
  const styles = STYLES.filter(([style]) => span[style]).map(([, type]) => ({ type }));
  if (span.url && isLinkable(span.url)) return [...quote, ...styles, { type: 'text_link', url: span.url }];
  if (span.pre || span.code) return [...quote, { type: span.pre ? 'pre' : 'code' }];
  return [...quote, ...styles];
}

function entitiesOf(spans: readonly Span[]): MessageEntity[] {
  const entities: MessageEntity[] = [];
  let quote: MessageEntity | undefined;
  let offset = 0;
  for (const span of spans) {
    const { length } = span.text;
    for (const mark of marksOf(span)) {
      // Two quotes that touch would be drawn as two.
      if (mark.type === 'blockquote' && quote) quote.length += length;
      else entities.push({ ...mark, offset, length });
    }
    quote = span.quote ? entities.findLast(({ type }) => type === 'blockquote') : undefined;
    offset += length;
  }
  return entities;
}
