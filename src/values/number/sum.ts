import type { NumeralWords } from '../../languages/parts/numerals.js';
import type { Piece } from './pieces.js';

interface Term {
  readonly value: number;
  /** The scale that it was multiplied by, or 1. */
  readonly scale: number;
  /** What is added after it must be less than this. */
  readonly room: number;
}

/** Adds up the pieces of a numeral from left to right: "two thousand", "three hundred", "five". */
export class Sum {
  readonly #terms: Term[] = [];
  #latest: Piece | undefined;
  #previous: Piece | undefined;

  constructor(readonly words: NumeralWords) {}

  /** False if the piece cannot come next, after which the sum is of no use. */
  add(piece: Piece): boolean {
    if (this.#latest?.last && !(piece.last && this.words.ordinals.throughout)) return false;
    if (this.#latest?.kind === 'article' && piece.kind !== 'scale') return false;
    const fits = this.#take(piece);
    [this.#previous, this.#latest] = [this.#latest, piece];
    return fits;
  }

  /** Undefined while the numeral cannot end here. */
  get value(): number | undefined {
    const latest = this.#latest;
    if (!latest || latest.kind === 'and' || latest.kind === 'article') return undefined;
    const total = this.#terms.reduce((sum, { value }) => sum + value, 0);
    const shortened =
      this.words.positional && this.#previous?.kind === 'scale' && latest.kind !== 'scale' && latest.value < 10;
    return shortened ? total + latest.value * (this.#previous!.value / 10 - 1) : total;
  }

  /** The scale that the numeral ends in, or 1. */
  get scale(): number {
    return this.#terms.at(-1)?.scale ?? 1;
  }

  #take(piece: Piece): boolean {
    const top = this.#terms.at(-1);
    const joined = this.#latest?.kind === 'and';
    if (piece.kind === 'and') return !!top && !joined && (top.room > 20 || !!this.words.joins);
    if (piece.kind === 'ending') return !!top && !joined;
    if (piece.kind === 'scale') return (!joined || top!.scale > piece.value) && this.#multiply(piece);
    const { value } = piece;
    if (top && (piece.kind === 'article' || (piece.kind === 'digits' && top.scale === 1))) return false;
    // The zero of 一百零五 only holds a place.
    if (top && value === 0) return !!this.words.positional && top.scale > 10;
    if (top && joined && this.words.joins === 'units-tens' && top.value < 10) {
      this.#terms[this.#terms.length - 1] = { value: top.value + value, scale: 1, room: 0 };
      return top.value > 0 && value >= 20 && value < 100;
    }
    this.#terms.push({ value, scale: 1, room: this.#roomAfter(piece) });
    return !top || value < top.room;
  }

  #roomAfter({ kind, value, last }: Piece): number {
    if (kind !== 'small' || value % 10 !== 0 || value < (last ? 10 : 20)) return 0;
    if (value >= 100) return 100;
    if (this.words.joins === 'units-tens') return 0;
    return this.words.scores?.includes(value) ? 20 : 10;
  }

  #multiply({ value: scale, bare }: Piece): boolean {
    const terms = this.#terms;
    // 万万 is 万 times 万.
    const squared = this.words.positional && this.#latest?.kind === 'scale' && scale >= 1e4;
    let count: number | undefined;
    for (let top; (top = terms.at(-1)); terms.pop()) {
      const greater = top.scale > scale || (top.scale === scale && !squared) || (scale < 100 && top.room >= 100);
      if (greater) break;
      count = (count ?? 0) + top.value;
    }
    if (count === undefined && !bare) return false;
    const value = Number.isInteger(count ?? 1) ? (count ?? 1) * scale : Number((count! * scale).toPrecision(15));
    const room = terms.at(-1)?.room ?? Infinity;
    terms.push({ value, scale, room: scale === 12 ? 0 : scale });
    return value < room;
  }
}
