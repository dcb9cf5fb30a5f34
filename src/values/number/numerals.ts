import { anyNumerals } from '../../languages/any-numbers.js';
import { languageOf } from '../../languages/index.js';
import type { NumeralWords } from '../../languages/parts/numerals.js';
import { perLanguage } from '../plain-text.js';
import { listOf, Lexicon, type Read } from '../reading/lexicon.js';
import type { Token } from '../reading/tokens.js';
import { Pieces, type Piece } from './pieces.js';
import { Sum } from './sum.js';

export type Reader = (tokens: readonly Token[], at: number) => Read<number> | undefined;

export interface Numeral extends Read<number> {
  /** Whether it ends in a word that makes it an ordinal or a denominator. */
  readonly last: boolean;
  /** The scale that it ends in, or 1. */
  readonly scale: number;
}

const MOST_TOKENS = 48;
const MOST_DIGITS = 15;

/** Whole numbers, in words or as one token of digits. */
export class Numerals {
  readonly words: NumeralWords;
  readonly pieces: Pieces;
  readonly #ordinals: Pieces;
  readonly #prefixes: Lexicon<true>;
  readonly #suffixes: Lexicon<true>;
  /** The grammars ask many times at one place, and a long row of numerals is slow to read. */
  readonly #cardinals = new WeakMap<Token, { tokens: readonly Token[]; found: Read<number> | undefined }>();

  constructor(language: string) {
    const words = (this.words = languageOf(language).numerals ?? anyNumerals);
    this.pieces = new Pieces(words);
    this.#ordinals = new Pieces(words, words.ordinals);
    this.#prefixes = listOf(words.ordinals.prefixes);
    this.#suffixes = listOf(words.ordinals.suffixes);
  }

  /** "twenty two", "zweiundzwanzig", "二十二", "22". */
  readonly cardinal: Reader = (tokens, at) => {
    const token = tokens[at];
    if (token?.kind === 'digits')
      return token.text.length > MOST_DIGITS ? undefined : { value: Number(token.text), next: at + 1 };
    if (!token || !this.pieces.at(tokens, at)) return undefined;
    if (this.#cardinals.get(token)?.tokens !== tokens) {
      const found = this.digitByDigit(tokens, at) ?? this.readings(tokens, at).at(-1);
      this.#cardinals.set(token, { tokens, found: found && { value: found.value, next: found.next } });
    }
    return this.#cardinals.get(token)!.found;
  };

  /** "twenty second", "22nd", "1er", "第二". */
  readonly ordinal: Reader = (tokens, at) => {
    const prefix = this.#prefixes.at(tokens, at);
    if (prefix) return this.cardinal(tokens, prefix.next);
    if (tokens[at]?.kind !== 'digits') {
      const found = this.readings(tokens, at, this.#ordinals).findLast(({ last }) => last);
      return found && { value: found.value, next: found.next };
    }
    const digits = this.cardinal(tokens, at);
    const suffix = tokens[at + 1]?.spaced === false && this.#suffixes.at(tokens, at + 1);
    if (!digits || !suffix) return undefined;
    const after = tokens[suffix.next];
    return after?.kind === 'digits' && !after.spaced ? undefined : { value: digits.value, next: suffix.next };
  };

  /** Every numeral that starts at this token, shortest first. With `figures`, digits take part too: "3 hundred". */
  readings(tokens: readonly Token[], start: number, pieces = this.pieces, figures?: Reader): Numeral[] {
    const found: Numeral[] = [];
    let sum: Sum | undefined;
    for (let at = start; at < start + MOST_TOKENS;) {
      const digits = figures?.(tokens, at);
      const hyphen = at > start && tokens[at]?.text === '-' ? 1 : 0;
      const read: Read<readonly Piece[]> | undefined = digits
        ? { value: [{ kind: 'digits', value: digits.value }], next: digits.next }
        : pieces.at(tokens, at + hyphen);
      if (!read) break;
      sum ??= new Sum(this.words);
      for (const piece of read.value) if (!sum.add(piece)) return found;
      at = read.next;
      const { value, scale } = sum;
      const last = read.value.at(-1)!;
      const placeholder = found.length > 0 && last.kind === 'small' && last.value === 0;
      if (value !== undefined && !placeholder) found.push({ value, next: at, last: !!last.last, scale });
    }
    return found;
  }

  /** 二〇二六, or 零五. Two other digits in a row are a guess: 三四 is "three or four". */
  digitByDigit(tokens: readonly Token[], start: number): Read<number> | undefined {
    if (!this.words.positional) return undefined;
    let digits = '';
    for (let piece; (piece = this.pieces.at(tokens, start + digits.length)?.value[0]); digits += piece.value) {
      if (piece.value > 9 || digits.length > MOST_DIGITS) return undefined;
    }
    const enough = digits.length > 2 || (digits.length === 2 && digits.includes('0'));
    return enough ? { value: Number(digits), next: start + digits.length } : undefined;
  }
}

export const numeralsOf = perLanguage((language) => new Numerals(language));
