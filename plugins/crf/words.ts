export interface Word {
  readonly start: number;
  readonly end: number;
  readonly lower: string;
  /** Such as `Xx` for "Oslo" and `dd` for "42". */
  readonly shape: string;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const ASCII_WORD = /[A-Za-z]+|\d+|\S/g;
/** Further words are not tagged, which bounds a message's cost. */
const MOST_WORDS = 200;
let anyWord: RegExp | undefined;

function shapeOf(word: string): string {
  const lower = word.toLowerCase();
  if (/^\p{N}/u.test(word)) return 'd'.repeat(Math.min(word.length, 5));
  if (word === lower) return /^\p{L}/u.test(word) ? 'x' : '.';
  return word === word.toUpperCase() ? (word.length > 1 ? 'XX' : 'X') : word[0] === lower[0] ? 'xX' : 'Xx';
}

/** Runs of letters, runs of digits, and single signs. */
export function wordsOf(text: string): Word[] {
  const pattern = /^[ -~]*$/.test(text)
    ? ASCII_WORD
    : (anyWord ??= new RegExp(String.raw`(?:(?![${UNSPACED}])\p{L}\p{M}*)+|\p{N}+|\S\p{M}*`, 'gu'));
  const words: Word[] = [];
  for (const { 0: word, index: start } of text.matchAll(pattern)) {
    if (words.push({ start, end: start + word.length, lower: word.toLowerCase(), shape: shapeOf(word) }) === MOST_WORDS)
      break;
  }
  return words;
}
