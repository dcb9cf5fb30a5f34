import { UNSPACED } from '../../text/alphabet.js';
import { isAscii, withoutAccents } from '../../text/normalize.js';
import { plainText } from '../plain-text.js';

export interface Token {
  /** In lower case, without accents, and with ASCII digits. */
  readonly text: string;
  /** A run of letters, or one letter of a script without spaces; a run of digits; or any one other character. */
  readonly kind: 'word' | 'digits' | 'mark';
  /** Offsets in the text as it was sent. */
  readonly start: number;
  readonly end: number;
  /** Whether a space, or the start of the text, comes before it. */
  readonly spaced: boolean;
}

const ASCII_TOKEN = /([a-z]+)|(\d+)|\S/g;
let anyToken: RegExp | undefined;

export function tokensOf(raw: string): Token[] {
  const ascii = isAscii(raw);
  const text = ascii ? raw.toLowerCase() : plainText(raw);
  const pattern = ascii
    ? ASCII_TOKEN
    : (anyToken ??= new RegExp(
        `((?=[\\p{L}〇])[${UNSPACED}]\\p{M}*|(?:(?![${UNSPACED}])\\p{L}\\p{M}*)+)|(\\d+)|[^\\s\\p{Cf}\\p{Variation_Selector}]`,
        'gu',
      ));
  const tokens: Token[] = [];
  pattern.lastIndex = 0;
  for (let match, end = -1; (match = pattern.exec(text)); end = pattern.lastIndex) {
    const [typed, word, digits] = match;
    tokens.push({
      text: word && !ascii ? withoutAccents(typed).replaceAll('ß', 'ss') : typed,
      kind: word ? 'word' : digits ? 'digits' : 'mark',
      start: match.index,
      end: pattern.lastIndex,
      spaced: match.index > end,
    });
  }
  return tokens;
}
