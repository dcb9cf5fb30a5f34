import type { Words } from '../lists.js';
import type { Valued } from './numerals.js';

/** What makes signed, decimal and fractional numbers of numerals, and what tells a number from its look-alikes. */
export interface NumberWords {
  readonly minus: Words;
  readonly point: Words;
  /** Between a whole number and a fraction, besides the numerals' own "and". */
  readonly plus?: Words;
  /** A decimal point only between words that end a clause: "tres con cinco". */
  readonly loosePoint?: Words;
  /** "three over four". */
  readonly over?: Words;
  /** As `over`, after one only: "one in five". */
  readonly odds?: Words;
  /** After a denominator that comes first: 三分之一. */
  readonly under?: Words;
  /** Between a fraction and its whole: "half OF A million". */
  readonly of?: Words;
  readonly half?: Words;
  /** A word for a dozen that is too often something else to be a numeral. */
  readonly dozen?: Words;
  /** Numbers that are no sum of numerals: "anderthalb". */
  readonly others?: Valued;
  /** Denominators that are also things to count: "dos cuartos". */
  readonly nouns?: Words;
  /** Words for one that are also articles. */
  readonly articles?: Words;
  /** After these, an article or pronoun is a number after all: "just one". */
  readonly counting?: Words;
  /** Before these, likewise: "una persona". */
  readonly counted?: Words;
  /** Whether a numeral of one character needs a `counted` word, if any word follows it. */
  readonly needsCounter?: boolean;
  /** The number that is also a pronoun, as in "that one". */
  readonly pronoun?: { readonly word: string; readonly after: Words };
  /** These open a noun phrase: "THE red one", "DER 3. Stock". */
  readonly determiners?: Words;
  /** Phrases whose numerals mean no number: "one moment", "first of all". */
  readonly idioms: Words;
  /** Beside these, a number is not the one meant: "hundreds", "squared". */
  readonly vague: Words;
  /** Beside these, an ordinal counts from the end. */
  readonly last: Words;
  readonly money: MoneyWords;
}

export interface MoneyWords {
  /** Everyday names by currency code, or by a unit that several share, such as `peso`. Full names come from Intl. */
  readonly names: Readonly<Record<string, Words>>;
  /** The names that may come before the amount. */
  readonly leading?: Words;
  /** Parts of a unit, with how many make one. */
  readonly cents: Valued;
  /** The parts that belong to the pound. */
  readonly pence?: Words;
  /** Words that multiply an amount and make it money: "grand". */
  readonly slang?: Valued;
  /** Besides function words, these may follow a bare amount. */
  readonly after: Words;
}
