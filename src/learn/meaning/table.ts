import type { MeaningWords, PackedMeanings } from '../../languages/language.js';
import { createSpeller } from '../../text/spelling.js';
import { ABSENT, addTo, createPairMap, findIn } from '../pair-map.js';

/** A typo is read as one of this many words. Among rarer ones, a name would too often be taken for a typo. */
const COMMON_WORDS = 12_000;
const CACHED_WORDS = 5000;
const LONGEST_WORD = 40;

/** A vector for each word, and for pairs such as "turn up". A text means the sum of them, and a long vector counts for much. */
export class MeaningTable {
  readonly dimensions: number;
  readonly version: string;
  readonly #rows = new Map<string, number>();
  readonly #pairs = createPairMap();
  readonly #bytes: Uint8Array;
  readonly #width: number;
  readonly #guesses = new Map<string, number>();
  readonly #common: readonly string[];
  #correct: ((word: string) => string | undefined) | undefined;

  constructor(
    { version, dimensions, entries, rows }: PackedMeanings,
    private readonly endings: MeaningWords['endings'],
  ) {
    this.dimensions = dimensions;
    this.version = `${version}.${entries.length}.${rows.slice(0, 32)}`;
    this.#bytes = Buffer.from(rows, 'base64');
    this.#width = 1 + dimensions / 2;
    const names = entries.split(' ');
    names.forEach((name, row) => {
      const joint = name.indexOf('_');
      if (joint < 0) this.#rows.set(name, row);
      else addTo(this.#pairs, this.#rows.get(name.slice(0, joint))!, this.#rows.get(name.slice(joint + 1))!, row);
    });
    this.#common = names.slice(0, COMMON_WORDS);
  }

  has(word: string): boolean {
    return this.#rows.has(word);
  }

  /** The word's row; or else that of the word it is a form of, or a typo for; or `ABSENT`. */
  rowOf(word: string): number {
    let row = this.#rows.get(word) ?? this.#guesses.get(word);
    if (row !== undefined || word.length > LONGEST_WORD) return row ?? ABSENT;
    this.#correct ??= createSpeller(this.#common);
    const roots = this.endings.flatMap(([ending, restored]) =>
      word.endsWith(ending) && word.length > ending.length + 3 ? word.slice(0, -ending.length) + restored : [],
    );
    row = this.#rows.get(roots.find((root) => this.has(root)) ?? this.#correct(word) ?? '') ?? ABSENT;
    if (this.#guesses.size >= CACHED_WORDS) this.#guesses.clear();
    this.#guesses.set(word, row);
    return row;
  }

  /** Adds the meaning of the words with these rows to `sum`. */
  addText(sum: Float32Array, rows: readonly number[]): Float32Array {
    for (let at = 0; at < rows.length; at++) {
      if (rows[at] === ABSENT) continue;
      this.addRow(sum, rows[at]!);
      const pair = at > 0 ? findIn(this.#pairs, rows[at - 1]!, rows[at]!) : ABSENT;
      if (pair !== ABSENT) this.addRow(sum, pair);
    }
    return sum;
  }

  /** A row is a byte for its step, then four bits a number. `scripts/meanings/build.py` writes them. */
  addRow(sum: Float32Array, row: number): Float32Array {
    const bytes = this.#bytes;
    const start = row * this.#width;
    const step = STEPS[bytes[start]!]!;
    for (let from = start + 1, to = 0; to < sum.length; from++, to += 2) {
      sum[to]! += step * ((bytes[from]! & 15) - 7.5);
      sum[to + 1]! += step * ((bytes[from]! >> 4) - 7.5);
    }
    return sum;
  }

  /** How much the word counts in a text: nearly the length of its vector. */
  weightOf(row: number): number {
    return STEPS[this.#bytes[row * this.#width]!]! * 3 * Math.sqrt(this.dimensions);
  }
}

const STEPS = Float64Array.from({ length: 256 }, (_, byte) => 2 ** (byte / 16 - 16));
