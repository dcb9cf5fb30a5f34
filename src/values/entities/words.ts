import { UNSPACED } from '../../text/alphabet.js';
import { isAscii, withoutAccents } from '../../text/normalize.js';

export interface Word {
  /** In lower case, without accents. */
  readonly folded: string;
  readonly start: number;
  readonly end: number;
}

const ASCII_WORDS = /[a-z\d]+|[+#&$]/gi;
const LOOKALIKES = new Map(Object.entries({ ß: 'ss', ø: 'o', æ: 'ae', œ: 'oe', đ: 'd', ł: 'l', ı: 'i', ς: 'σ' }));
let anyWords: RegExp | undefined;

function fold(word: string): string {
  const plain = withoutAccents(word.toLowerCase()).toLowerCase();
  return plain.replace(/[ßøæœđłıς]/g, (letter) => LOOKALIKES.get(letter) ?? letter);
}

/** Words, symbols, and each character of a script without spaces. Other punctuation only separates. */
export function wordsOf(text: string): Word[] {
  const ascii = isAscii(text);
  const pattern = ascii
    ? ASCII_WORDS
    : (anyWords ??= new RegExp(
        `[${UNSPACED}]\\p{M}*|(?:(?![${UNSPACED}])[\\p{L}\\p{N}]\\p{M}*)+|[+#&\\p{Sc}\\p{So}]`,
        'gu',
      ));
  return Array.from(text.matchAll(pattern), ({ 0: word, index }) => ({
    folded: ascii ? word.toLowerCase() : fold(word),
    start: index,
    end: index + word.length,
  }));
}

export const keyOf = (words: readonly Word[]): string => words.map(({ folded }) => folded).join(' ');
