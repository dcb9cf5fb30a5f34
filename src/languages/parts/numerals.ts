import { words, type Words } from '../lists.js';

export type Valued = readonly (readonly [word: string, value: number])[];

/** Words that end a numeral and change its kind: "twenty-FIRST", "two FIFTHS". */
export interface LastWords {
  readonly small: Valued;
  readonly scales?: Valued;
  /** These follow a plain numeral: the "ste" of "zwanzigste". */
  readonly endings?: Words;
}

/** The words that whole numbers are made of. */
export interface NumeralWords {
  /** These add up: "twenty", "two", "doscientos". */
  readonly small: Valued;
  /** These multiply what is before them: "hundred", "dozen". */
  readonly scales: Valued;
  /** The scales that need no number before them: "mille". */
  readonly bare: Words;
  /** These count only before a scale: the "a" of "a hundred". */
  readonly articles?: Valued;
  readonly and?: Words;
  /** Where `and` may stand besides after a scale: "treinta y uno", or "einundzwanzig". */
  readonly joins?: 'tens-units' | 'units-tens';
  /** Tens that a number up to 19 may follow: "soixante-douze". */
  readonly scores?: readonly number[];
  /** Whether several of these words may be written as one. */
  readonly compounds?: boolean;
  /** Whether 四百五 is 450, and 二〇二六 is read digit by digit. */
  readonly positional?: boolean;
  readonly ordinals: LastWords & {
    /** After digits: "nd". */
    readonly suffixes?: Words;
    readonly prefixes?: Words;
    /** Whether each word of an ordinal is one: "vigésimo primero". */
    readonly throughout?: boolean;
  };
  readonly denominators?: LastWords;
}

const spellings = (entry: string, value: number): Valued =>
  entry.split('|').map((word) => [word.replaceAll('_', ' '), value]);

/** Words for `first`, `first + step` and so on. `|` parts the spellings of one, and `_` is a space. */
export const counting = (first: number, step: number, list: string): Valued =>
  words(list).flatMap((entry, at) => spellings(entry, first + at * step));

export const valued = (table: Readonly<Record<string, number>>): Valued =>
  Object.entries(table).flatMap(([entry, value]) => spellings(entry, value));

/** Each stem with each ending. */
export const inflected = (stems: Valued, endings: Words): Valued =>
  stems.flatMap(([stem, value]) => endings.map((ending) => [stem + ending, value] as const));
