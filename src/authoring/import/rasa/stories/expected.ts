import type { Keys } from '../../draft.js';
import type { Part } from '../../part.js';

/** One reply that a test expects: a regex, and the text itself if there is only one. */
export interface Expected {
  readonly pattern: string;
  readonly text?: string;
}

export const ANYTHING: Expected = { pattern: '.*' };

const SLOT = /\{[^{}\s]+\}/;
/** Markdown, which a reply's text may have lost or changed. */
const MARK_UP = /[*_`[\]]+|^[ \t]*(?:#+|>|[-+] |\d+\. )/m;
const LINK_END = /\]\([^)]*\)/;

const escaped = (text: string): string =>
  text
    .trim()
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/\s\s+|[^\S ]/g, '\\s+');

export const exactly = (text: string): Expected => ({ pattern: escaped(text), text });

const patternOf = (text: string): string =>
  text
    .split(new RegExp(`${SLOT.source}|${LINK_END.source}`))
    .map((piece) => piece.split(MARK_UP).map(escaped).join('[\\W\\d_]*'))
    .join('.*?');

/** Any variation of a response, taken from Rasa's own file and not from what it became. */
export function variationsOf(response: Part): Expected {
  const texts = [...new Set(response.items.map((at) => at.text || at.to('text').text))];
  const hasMore = response.items.some((at) =>
    at.keys.some((key) => !['text', 'buttons', 'id', 'condition', 'channel', 'metadata'].includes(key)),
  );
  const [text = ''] = texts;
  if (texts.length === 1 && text && !hasMore && !SLOT.test(text) && !MARK_UP.test(text) && !/\n\n|[{}]/.test(text))
    return exactly(text);
  const patterns = texts.map(patternOf);
  return { pattern: `${patterns.length > 1 ? `(?:${patterns.join('|')})` : patterns.join('')}${hasMore ? '.*?' : ''}` };
}

/** The keys of a step whose replies are these, in order, and no others. */
export function expecting(replies: readonly Expected[]): Keys {
  const texts = replies.flatMap(({ text }) => text ?? []);
  if (texts.length === replies.length) return { text: texts.length === 1 ? texts[0] : texts };
  return { matches: `/^${replies.map(({ pattern }) => pattern).join('\\s*')}$/s` };
}
