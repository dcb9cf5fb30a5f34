import type { Inline } from './markdown-tree.js';

const SCHEMES = { link: /^(https?:\/\/[^/\\]|mailto:.|tel:.)/i, image: /^https?:\/\/[^/\\]/i };

export type UrlUse = keyof typeof SCHEMES;

export const URL_RULES: Record<UrlUse, string> = {
  link: 'a whole address with no spaces that starts with https://, http://, mailto: or tel:',
  image: 'a whole address with no spaces that starts with https:// or http://',
};

/** Whether a link, or an image, may be made of it. */
export function isSafeUrl(url: string, use: UrlUse = 'link'): boolean {
  if (!SCHEMES[use].test(url) || /[\s\p{Cc}\p{Cs}]/u.test(url)) return false;
  try {
    return Boolean(new URL(url));
  } catch {
    return false;
  }
}

const ADDRESS =
  /(?<![\w.+@/-])(?:(?:https?:\/\/|www\.|mailto:|tel:(?=[+\d]))[^\s<>"\p{Cc}，。、！？）」]+|[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,})/giu;

/** Without the sentence's own punctuation. A bracket that the address opened is its own. */
function trimmed(found: string): string {
  let unopened = found.split(')').length - found.split('(').length;
  let end = found.length;
  while (/[.,;:!?'’”»…*\]]/.test(found.charAt(end - 1)) || (found[end - 1] === ')' && unopened-- > 0)) end--;
  return found.slice(0, end);
}

/** A plain text as `text` and `link` nodes. Line breaks stay in the text. */
export function linkify(text: string): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  for (const { 0: found, index } of text.matchAll(ADDRESS)) {
    const shown = trimmed(found);
    const url = /^www\.[^@]+$/i.test(shown) ? `https://${shown}` : /^[^:]+@/.test(shown) ? `mailto:${shown}` : shown;
    if (!isSafeUrl(url)) continue;
    if (index > done) nodes.push({ type: 'text', text: text.slice(done, index) });
    nodes.push({ type: 'link', url, children: [{ type: 'text', text: shown }] });
    done = index + shown.length;
  }
  return done < text.length ? [...nodes, { type: 'text', text: text.slice(done) }] : nodes;
}
