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

/** The lower-case words of text or HTML. As the format has it, "don't" is "dont" and "e-mail" is "email". */
export function wordsOf(text: string): string[] {
  return tokenize((MARKUP.test(text) ? visibleText(text) : text).replace(/['’_-]/g, ''));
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
