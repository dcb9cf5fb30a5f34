import type { types } from '@slack/bolt';
import { trim, type Span } from './spans.js';

const kindOf = ({ pre, quote }: Span) =>
  pre ? 'rich_text_preformatted' : quote ? 'rich_text_quote' : 'rich_text_section';

/** Slack reads no marks, mentions or escapes in rich text, so a user's value needs no care here. */
export function richTextOf(spans: readonly Span[]): types.RichTextBlock {
  const runs: [Span, ...Span[]][] = [];
  for (const span of spans) {
    const run = runs.at(-1);
    if (run && kindOf(run[0]) === kindOf(span)) run.push(span);
    else runs.push([span]);
  }
  const elements = runs.map((run) => ({ type: kindOf(run[0]), elements: trim(run).map(elementOf) }) as const);
  return { type: 'rich_text', elements: elements.filter((part) => part.elements.length > 0) };
}

function elementOf({ text, url, strong, em, del, code }: Span): types.RichTextText | types.RichTextLink {
  const style = strong || em || del || code ? { bold: strong, italic: em, strike: del, code } : undefined;
  return url === undefined ? { type: 'text', text, style } : { type: 'link', url, text, style };
}
