import { createRequire } from 'node:module';
import type * as Html from 'htmlparser2';
import { createStemmer, tokenize } from 'repartee/plugin';

export const MOST_WORDS = 1234;

const MARKUP = /<[a-z!/][^<>]*>|&#?\w+;/i;
const UNSEEN = new Set(['script', 'style', 'template', 'noscript']);
/** Tags that can stand inside a word. */
const INLINE = new Set(['b', 'i', 'u', 'em', 'strong', 'mark', 'wbr']);

let porter: ((word: string) => string) | undefined;

/** The format has Porter's stems in every locale. */
export const stemOf = (word: string): string => (porter ??= createStemmer('en'))(word.toLowerCase());

/** The lower-case words of text or HTML. "Don't" is "dont", and "e-mail" is "email" where `joins` says so. */
export function wordsOf(text: string, joins: (word: string) => boolean): string[] {
  const plain = (MARKUP.test(text) ? visibleText(text) : text).replace(/['’]/g, '');
  const joined = plain.replace(/[\p{L}\p{M}\p{N}_-]+/gu, (compound) => {
    const word = compound.replace(/[_-]/g, '');
    return word === compound || joins(word) ? word : compound;
  });
  return tokenize(joined).filter((token) => /[\p{L}\p{N}]/u.test(token));
}

function visibleText(html: string): string {
  const { Parser } = createRequire(__filename)('htmlparser2') as typeof Html;
  let text = '';
  let hidden = 0;
  const onTag = (step: number) => (name: string) => {
    if (UNSEEN.has(name)) hidden += step;
    if (!INLINE.has(name)) text += ' ';
  };
  const ontext = (part: string): void => {
    if (hidden === 0) text += part;
  };
  new Parser({ onopentagname: onTag(1), onclosetag: onTag(-1), ontext }).end(html);
  return text;
}
