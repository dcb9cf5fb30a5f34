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

/** What the user typed, without mentions of the bot. */
export function decode(text: string, botUser: string | undefined): string {
  const rest = text.replace(MENTION, (whole, id) => (id === botUser ? '' : whole));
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
