import { UNSPACED as UNSPACED_SCRIPTS } from './alphabet.js';

const NOT_ASCII = /[^ -~\t\r\n]/;
const INVISIBLE = /\p{Variation_Selector}|[\u00ad\u200b\u2060\ufeff]|(?<=i)\u0307/gu;

const UNSPACED = `[${UNSPACED_SCRIPTS}]`;
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}]\p{M}*)`;
const FLAG = String.raw`\p{Regional_Indicator}{2}`;
// "can't" is not "can", and the end of "it's" is not the word "s"; but "l'hôtel" does hold "hôtel".
const WORD = String.raw`${LETTER}+(?:(?<=n)'t(?!${LETTER}))?|(?<=\p{L})'(?:s|m|d|re|ve|ll)(?!${LETTER})`;

// Patterns with Unicode classes take milliseconds to build, so plain text has its own and the rest wait until needed.
const ASCII_TOKENS = /[a-z\d]+(?:(?<=n)'t(?![a-z\d]))?|(?<=[a-z])'(?:s|m|d|re|ve|ll)(?![a-z\d])|[^\s-]/g;
const ASCII_WORDS = /[a-z\d]+(?:(?<=n)'t(?![a-z\d]))?|(?<=[a-z])'(?:s|m|d|re|ve|ll)(?![a-z\d])/g;
/** The segmenter copies its whole input for each word it finds, so it gets a long run in pieces. */
const LONGEST_RUN = 256;
let anyTokens: RegExp | undefined;
let anyWords: RegExp | undefined;
let unspaced: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

/** One spelling for all that a reader takes as the same text. Upper case comes first so that "ß" meets "SS". */
function fold(text: string): string {
  return text
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/[“”„]/g, '"')
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replace(INVISIBLE, '')
    .replaceAll('\u0e4d\u0e32', '\u0e33') // NFKC splits this Thai vowel, and the segmenter knows it only whole.
    .normalize('NFC');
}

/**
 * Splits text for exact matching, in lower case: each word, each symbol or emoji, and each character of a script
 * written without spaces. Spaces and dashes only separate.
 */
export function tokenize(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(ASCII_TOKENS) ?? [];
  anyTokens ??= new RegExp(String.raw`${WORD}|${FLAG}|[^\s\p{Pd}]\p{M}*`, 'gu');
  return fold(text).match(anyTokens) ?? [];
}

/** The same for messages that differ only in case, spacing and punctuation. */
export function wordingOf(text: string): string {
  return tokenize(text)
    .filter((token) => !/^\p{P}$/u.test(token))
    .join(' ');
}

/** Splits text for learning, in lower case: words and emoji, without punctuation. */
export function splitWords(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(ASCII_WORDS) ?? [];
  anyWords ??= new RegExp(String.raw`${WORD}|${FLAG}|(?:${UNSPACED}\p{M}*)+|\p{Extended_Pictographic}`, 'gu');
  return (fold(text).match(anyWords) ?? []).flatMap(segment);
}

/** The segmenter is slow, so it sees only the runs that need it. */
function segment(run: string): string[] {
  unspaced ??= new RegExp(`^${UNSPACED}`, 'u');
  if (!unspaced.test(run)) return [run];
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  const words: string[] = [];
  for (let start = 0; start < run.length;) {
    const piece = Array.from(segmenter.segment(run.slice(start, start + LONGEST_RUN)), (part) => part.segment);
    // The cut may have split the last word, so the next piece begins with it.
    if (start + LONGEST_RUN < run.length && piece.length > 1) piece.pop();
    for (const word of piece) start += word.length;
    words.push(...piece);
  }
  return words;
}
