import { emojiOf } from './slack-emoji.js';
import { split } from './split.js';

export const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const unescape = (text: string): string =>
  text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** Cuts before it escapes, so that no entity is cut in two. */
export const escapedPieces = (text: string, limit: number): string[] =>
  split(text, limit, (character) => escape(character).length).map(escape);

const MARKUP = /<([^<>|]*)(?:\|([^<>]*))?>/g;
const MENTION = /<@(\w+)(?:\|[^<>]*)?>[,:]? */g;

export const mentions = (text: string, user: string | undefined): boolean =>
  [...text.matchAll(MENTION)].some(([, id]) => id === user);

/** Marks count only at the edges of words, so `snake_case_name`, `2*3*4` and `1:100:5` stay as they are. */
const FORMATTED = new RegExp(
  [
    /```(?<block>[^]+?)```|`(?<code>[^`\n]+)`/u,
    /<[^<>]*>/u,
    /(?<!\d):(?<name>[\w+-]+):(?!\d)/u,
    /(?<![\p{L}\p{N}])(?<mark>[*_~])(?!\s)(?<inner>(?:<[^<>]*>|:[\w+-]+:|(?!\k<mark>)[^<\n:]|:(?![\w+-]+:))+)(?<!\s)\k<mark>(?![\p{L}\p{N}])/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

function unformat(text: string, emoji: (name: string) => string | undefined): string {
  return text.replace(FORMATTED, (whole: string, ...rest: unknown[]) => {
    const { block, code, name, inner } = rest.at(-1) as Record<string, string | undefined>;
    if (inner !== undefined) return unformat(inner, emoji);
    return block ?? code ?? (name === undefined ? undefined : emoji(name)) ?? whole;
  });
}

/** What the user meant: plain words and emoji, without mentions of the bot. */
export function decode(text: string, botUser: string | undefined, blocks?: unknown): string {
  const rest = unformat(text, emojiOf(blocks)).replace(MENTION, (whole, id) => (id === botUser ? '' : whole));
  return unescape(rest.replace(MARKUP, (_, target: string, label?: string) => typed(target, label))).trim();
}

function typed(target: string, label: string | undefined): string {
  if (target.startsWith('@')) return target;
  if (target.startsWith('#')) return label ? `#${label}` : target;
  if (target.startsWith('!')) return label?.replace(/^(?=(?:here|channel|everyone)$)/, '@') || `@${target.slice(1)}`;
  if (!label) return target.replace(/^(?:mailto|tel):/, '');
  // Slack links a bare domain, address or number by itself. Any other label hides an address that the user chose.
  const automatic = /^(?:mailto|tel):/.test(target) || target === label || target.endsWith(`://${label}`);
  return automatic ? label : `${label} (${target})`;
}
