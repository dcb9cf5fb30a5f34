import type { Message } from '../../match/message.js';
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
  const words: Word[] = [];
  for (let hit; (hit = pattern.exec(text));) {
    words.push({ folded: ascii ? hit[0].toLowerCase() : fold(hit[0]), start: hit.index, end: pattern.lastIndex });
  }
  return words;
}

export const keyOf = (words: readonly Word[]): string => words.map(({ folded }) => folded).join(' ');

/** The length of the key of `count` words from `at`. */
export function keyLength(words: readonly Word[], at: number, count: number): number {
  let length = count - 1;
  for (let index = at; index < at + count; index++) length += (words[index] as Word).folded.length;
  return length;
}

const split = new WeakMap<Message, Word[]>();

/** Split once, for all the bot's entities. */
export function wordsIn(message: Message): Word[] {
  let words = split.get(message);
  if (!words) split.set(message, (words = wordsOf(message.raw)));
  return words;
}
