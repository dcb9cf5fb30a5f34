import type { LastWords, NumeralWords, Valued } from '../../languages/parts/numerals.js';
import { Lexicon, type Read } from '../reading/lexicon.js';
import { tokensOf, type Token } from '../reading/tokens.js';

/** A word of a numeral, or a part of a compound: "zwei", "und", "zwanzig". */
export interface Piece {
  readonly kind: 'small' | 'digits' | 'scale' | 'article' | 'and' | 'ending';
  readonly value: number;
  /** Whether it makes the numeral an ordinal or a denominator. */
  readonly last?: boolean;
  /** Whether it is a scale that needs no number before it. */
  readonly bare?: boolean;
}

const LONGEST_COMPOUND = 100;

/** Finds the pieces of one language's numerals. */
export class Pieces {
  readonly #whole = new Lexicon<readonly Piece[]>();
  /** For compounds: by their first two letters, longest first. */
  readonly #parts = new Map<string, (readonly [string, Piece])[]>();

  constructor(words: NumeralWords, last?: LastWords) {
    const add = (kind: Piece['kind'], list: Valued = [], isLast = false): void => {
      for (const [word, value] of list) {
        const piece = { kind, value, last: isLast, bare: isLast || words.bare.includes(word) };
        this.#whole.add(word, [piece]);
        if (!words.compounds) continue;
        const { text } = tokensOf(word)[0]!;
        this.#parts.set(text.slice(0, 2), [...(this.#parts.get(text.slice(0, 2)) ?? []), [text, piece]]);
      }
    };
    add('small', words.small);
    add('scale', words.scales);
    add('article', words.articles);
    add(
      'and',
      words.and?.map((word) => [word, 0]),
    );
    add('small', last?.small, true);
    add('scale', last?.scales, true);
    add(
      'ending',
      last?.endings?.map((word) => [word, 0]),
      true,
    );
    for (const parts of this.#parts.values()) parts.sort(([a], [b]) => b.length - a.length);
  }

  at(tokens: readonly Token[], at: number): Read<readonly Piece[]> | undefined {
    const token = tokens[at];
    if (token?.kind !== 'word') return undefined;
    const whole = this.#whole.at(tokens, at);
    if (whole || this.#parts.size === 0 || token.text.length > LONGEST_COMPOUND) return whole;
    const value = this.#split(token.text, 0, new Set());
    return value && { value, next: at + 1 };
  }

  #split(word: string, from: number, tried: Set<number>): Piece[] | undefined {
    if (from === word.length) return [];
    if (tried.has(from)) return undefined;
    tried.add(from);
    for (const [text, piece] of this.#parts.get(word.slice(from, from + 2)) ?? []) {
      const rest = word.startsWith(text, from) && this.#split(word, from + text.length, tried);
      if (rest) return [piece, ...rest];
    }
    return undefined;
  }
}
