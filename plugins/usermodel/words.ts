import type * as Html from 'htmlparser2';
import { createStemmer, tokenize } from 'repartee/plugin';

export const MOST_WORDS = 1234;

const MARKUP = /<[a-z!/][^<>]*>|&#?\w+;/i;
const UNSEEN = new Set(['script', 'style', 'template', 'noscript']);
/** Tags that can stand inside a word. */
const INLINE = new Set(['b', 'i', 'u', 'em', 'strong', 'mark', 'wbr']);

const LETTER = String.raw`\p{L}\p{M}\p{N}`;
/** Chinese and Japanese punctuation has no space after it, so it never joins words. */
const MARKS = String.raw`[^\s${LETTER}\u3000-\u303f\uff00-\uff65]+`;
const ANY_MARKS = new RegExp(MARKS, 'gu');
/** The widest first: in "e-mail/phone", "email" may be a word though the whole is not. */
const COMPOUNDS = [MARKS, '[_-]+'].map((marks) => new RegExp(`[${LETTER}]+(?:${marks}[${LETTER}]+)*`, 'gu'));

let porter: ((word: string) => string) | undefined;

/** The format has Porter's stems in every locale. */
export const stemOf = (word: string): string => (porter ??= createStemmer('en'))(word.toLowerCase());

/** The lower-case words of text or HTML. "Don't" is "dont", and "e-mail" or "U.S." one word where `joins` says so. */
export function wordsOf(text: string, joins: (word: string) => boolean): string[] {
  const plain = (MARKUP.test(text) ? visibleText(text) : text).replace(/['’]/g, '');
  const join = (compound: string): string => {
    const word = compound.replace(ANY_MARKS, '');
    return word === compound || joins(word) ? word : compound;
  };
  const joined = COMPOUNDS.reduce((rest, pattern) => rest.replace(pattern, join), plain);
  return tokenize(joined).filter((token) => /[\p{L}\p{N}]/u.test(token));
}

function visibleText(html: string): string {
  const { Parser } = require('htmlparser2') as typeof Html;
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
