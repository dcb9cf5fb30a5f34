import { isDomain } from './email.js';
import type { EntityFinder, EntityMatch } from './entity.js';

const WORD = /[^\s<>"“”«»。，、！？（）「」]+/g;
const OPENERS = new Map(Object.entries({ ')': '(', ']': '[', '}': '{' }));

/** Drops the sentence's punctuation, and closing brackets that the address did not open. */
function trimmed(address: string): string {
  let end = address.length;
  const count = (mark: string): number => address.split(mark).length;
  const spare = new Map([...OPENERS].map(([close, open]) => [close, count(close) - count(open)]));
  for (; end > 0; end--) {
    const last = address.charAt(end - 1);
    const unopened = spare.get(last) ?? 0;
    if (unopened > 0) spare.set(last, unopened - 1);
    else if (!".,;:!?'’*…".includes(last)) break;
  }
  return address.slice(0, end);
}

export function urls(text: string, bare: boolean): EntityMatch[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const scheme = word.search(/(?<![a-z])https?:\/\//i);
    if (scheme < 0 && !(bare && word.includes('.'))) return [];
    const offset = scheme < 0 ? Math.max(0, word.search(/[^(['‘*]/)) : scheme;
    const value = trimmed(word.slice(offset));
    const valid =
      scheme < 0
        ? isDomain(value.replace(/(?::\d{1,5})?(?:[/?#].*)?$/, '')) && URL.canParse(`http://${value}`)
        : URL.canParse(value);
    return valid ? { start: index + offset, end: index + offset + value.length, value } : [];
  });
}

export const find: EntityFinder = ({ raw }, { asked }) => urls(raw, asked);
