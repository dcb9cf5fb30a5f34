import { escapeMarkdown } from '../../text/escape-markdown.js';
import { isSafeUrl } from '../../text/links.js';
import { parseMarkdown, type Block, type Inline, type Reader } from '../../text/markdown.js';
import { destination, toSource } from '../../text/markdown-source.js';
import { toText } from '../../text/markdown-text.js';
import type { Formatted } from './types.js';

const addressesIn = (nodes: readonly (Block | Inline)[]): string[] =>
  nodes.flatMap((node) => [
    ...('url' in node ? [`${node.type} ${destination(node.url)}`] : []),
    ...addressesIn('items' in node ? node.items.flat() : 'children' in node ? node.children : []),
  ]);

/** Writes afresh what `reader` makes of the source, so that nothing that it put in can be read as mark-up. */
export function rewritten(source: string, reader?: Reader): Formatted {
  const blocks = parseMarkdown(source, reader);
  const [markdown, text] = [toSource(blocks), toText(blocks)];
  // Markdown has corners, such as a bracket in a code span in a link. There the formatting gives way.
  const isFaithful = addressesIn(parseMarkdown(markdown)).join('\n') === addressesIn(blocks).join('\n');
  return { markdown: isFaithful ? markdown : escapeMarkdown(text), text };
}

/** Markdown as it was written, less any link that is not allowed. */
export function formatted(source: string): Formatted {
  let refused = 0;
  const blocks = parseMarkdown(source, {
    text: (text) => text,
    url: (url, use) => (isSafeUrl(url, use) ? url : void refused++),
  });
  return refused > 0 ? rewritten(source) : { markdown: source.trimEnd(), text: toText(blocks) };
}
