import type { MeaningWords, PackedMeanings } from '../../languages/language.js';
import { createSpeller } from '../../text/spelling.js';
import { perWord } from '../../text/word-cache.js';
import { ABSENT, addTo, createPairMap, findIn } from '../pair-map.js';
import { NumberedPlaces, Rows, sums } from '../rows.js';
import { WordIndex } from './word-index.js';

/** A typo is read as one of this many words. Among rarer ones, a name would too often be taken for a typo. */
const COMMON_WORDS = 12_000;
const LONGEST_WORD = 40;

/** A vector for each word, and for pairs such as "turn up". A text means the sum of them, and a long vector counts for much. */
export class MeaningTable {
  readonly dimensions: number;
  readonly version: string;
  readonly #index: WordIndex;
  readonly #pairs = createPairMap();
  readonly #bytes: Uint8Array;
  readonly #width: number;
  readonly #guess = perWord((word) => this.#rowLike(word));
  readonly #unpacked: Rows<number>;
  readonly #sum: Float64Array;
  #correct: ((word: string) => string | undefined) | undefined;

  constructor(
    { version, dimensions, entries, rows }: PackedMeanings,
    private readonly endings: MeaningWords['endings'],
  ) {
    this.dimensions = dimensions;
    this.version = `${version}.${entries.length}.${rows.slice(0, 32)}`;
    this.#bytes = Buffer.from(rows, 'base64');
    this.#width = 1 + dimensions / 2;
    const vector = new Float32Array(dimensions);
    const count = this.#bytes.length / this.#width;
    this.#unpacked = new Rows((row) => this.addRow(vector.fill(0), row), new NumberedPlaces(count));
    this.#sum = sums.subarray(0, dimensions);
    const index = (this.#index = new WordIndex(entries, count));
    // The pairs come last, written as "turn_up".
    for (let row = count - 1; ; row--) {
      const name = index.wordAt(row);
      const joint = name.indexOf('_');
      if (joint < 0) break;
      addTo(this.#pairs, index.placeOf(name.slice(0, joint)), index.placeOf(name.slice(joint + 1)), row);
    }
  }

  has(word: string): boolean {
    return this.#find(word) !== ABSENT;
  }

  /** The word's row; or else that of the word it is a form of, or a typo for; or `ABSENT`. */
  rowOf(word: string): number {
    const row = this.#find(word);
    return row !== ABSENT || word.length > LONGEST_WORD ? row : this.#guess(word);
  }

  #find(word: string): number {
    return word.includes('_') ? ABSENT : this.#index.placeOf(word);
  }

  #rowLike(word: string): number {
    this.#correct ??= createSpeller(Array.from({ length: COMMON_WORDS }, (_, row) => this.#index.wordAt(row)));
    const roots = this.endings.flatMap(([ending, restored]) =>
      word.endsWith(ending) && word.length > ending.length + 3 ? word.slice(0, -ending.length) + restored : [],
    );
    return this.#find(roots.find((root) => this.has(root)) ?? this.#correct(word) ?? '');
  }

  /** The meaning of the words with these rows, written into `vector`. */
  meaningOf(rows: readonly number[], vector: Float32Array = new Float32Array(this.dimensions)): Float32Array {
    this.#sum.fill(0);
    for (let at = 0; at < rows.length; at++) {
      if (rows[at] === ABSENT) continue;
      this.#unpacked.addToSums(rows[at]!, this.dimensions, 1);
      const pair = at > 0 ? findIn(this.#pairs, rows[at - 1]!, rows[at]!) : ABSENT;
      if (pair !== ABSENT) this.#unpacked.addToSums(pair, this.dimensions, 1);
    }
    vector.set(this.#sum);
    return vector;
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
