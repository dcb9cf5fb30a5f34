import type { Message } from '../../match/message.js';
import type { Lexicon, Read } from '../reading/lexicon.js';
import { tokensIn } from '../reading/message-tokens.js';
import type { Token } from '../reading/tokens.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** The tokens from `from` up to `next`. */
export interface Stretch {
  readonly from: number;
  readonly next: number;
}

/** Reading stops after this many possible times or lengths, so that a long list of numbers stays cheap. */
export const MOST_READ = 100;

/** A message as the grammars of time see it. */
export class Text {
  readonly tokens: readonly Token[];
  readonly words: Vocabulary;
  readonly #numbers = new Map<number, Read<number> | undefined>();

  constructor(message: Message, language: string) {
    this.tokens = tokensIn(message);
    this.words = vocabularyOf(language);
  }

  /** The token after the entry that starts here, or this one if none does. */
  skip(lexicon: Lexicon<unknown>, at: number): number {
    return lexicon.at(this.tokens, at)?.next ?? at;
  }

  /** Where the entry that ends here starts, or this token if none does. */
  skipBack(lexicon: Lexicon<unknown>, at: number): number {
    return lexicon.before(this.tokens, at)?.start ?? at;
  }

  has(lexicon: Lexicon<unknown>, at: number): boolean {
    return this.skip(lexicon, at) > at;
  }

  follows(lexicon: Lexicon<unknown>, at: number): boolean {
    return this.skipBack(lexicon, at) < at;
  }

  /** The token's text if no space comes before it. */
  glued(at: number): string {
    const token = this.tokens[at];
    return token && !token.spaced ? token.text : '';
  }

  digits(at: number): string {
    const token = this.tokens[at];
    return token?.kind === 'digits' ? token.text : '';
  }

  /** The digits after one of these marks, with no space on either side of it. */
  digitsAfter(marks: string, at: number): string {
    const mark = this.glued(at);
    return mark && marks.includes(mark) && this.glued(at + 1) ? this.digits(at + 1) : '';
  }

  /** A whole number, in digits or words. */
  number(at: number): Read<number> | undefined {
    const token = this.tokens[at];
    if (token?.kind !== 'word')
      return token?.kind === 'digits' ? { value: Number(token.text), next: at + 1 } : undefined;
    if (!this.#numbers.has(at)) this.#numbers.set(at, this.words.numerals.cardinal(this.tokens, at));
    return this.#numbers.get(at);
  }

  /** A quick test that the first token of every time and length passes. */
  mayOpen(at: number): boolean {
    return this.words.openers.has(this.tokens[at]!.text) || this.number(at) !== undefined;
  }

  /** The same as `number`, or a word that counts only before a unit: "an", "anderthalb". */
  count(at: number): Read<number> | undefined {
    const [number, word] = [this.number(at), this.words.numbers.at(this.tokens, at)];
    return word && word.next >= (number?.next ?? 0) ? word : number;
  }

  /** Whether the digits here go on from a code, a price or a longer number: "b12", "$5", "1.25". */
  continues(at: number): boolean {
    const before = this.tokens[at - 1]?.text ?? '';
    if (!this.digits(at)) return false;
    if (/^[$€£#]$/.test(before)) return true;
    if (!this.glued(at)) return false;
    if (/^[.,:/]$/.test(before)) return !!this.glued(at - 1) && !!this.digits(at - 2);
    // The T of an ISO instant.
    if (before === 't' && this.digits(at - 2)) return false;
    return /^[a-z_]+$/.test(before) && !this.follows(this.words.at, at);
  }

  /** Whether what comes here leaves the number before it free to be part of a time. */
  isFree(at: number): boolean {
    const token = this.tokens[at];
    if (token?.kind === 'word') return this.has(this.words.followers, at) && !this.has(this.words.counted, at);
    if (this.glued(at) === '.' && this.has(this.words.months, at + 1)) return false;
    return !token || (token.kind === 'mark' && !'%$€£/°+'.includes(token.text) && !this.digitsAfter('-.,:', at));
  }

  span({ from, next }: Stretch): { start: number; end: number } {
    return { start: this.tokens[from]!.start, end: this.tokens[next - 1]!.end };
  }
}
