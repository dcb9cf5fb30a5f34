import type { FeatureVector } from './feature-table.js';
import { EDGE, UNSEEN, type WordFeatures } from './vocabulary.js';

/**
 * Each group's share of a vector's squared length: stems, stems side by side, character grams, and stems near each
 * other. Without it the many grams would drown the words.
 */
const SHARES = [0.3, 0.15, 0.4, 0.15];
export const GROUPS = SHARES.length;
/** Which group the character grams are. */
export const GRAMS = 2;
/** How many words apart the two of a loose pair may be. */
const REACH = 4;

/** A text's features in groups. `values` holds how often each occurs, until `weigh` turns that into its weight. */
export interface Counts extends FeatureVector {
  /** Where each group ends. */
  readonly ends: readonly number[];
  /** How many of each group's features no example has. */
  readonly unseen: readonly number[];
}

/** Counts the features of texts. */
export class Tally {
  #ids = new Int32Array(0);
  #values = new Float32Array(0);
  #size = 0;
  #unseen = 0;
  /** Where each feature is in `#ids`. Never cleared: an old entry gives itself away by pointing at another id. */
  #places = new Int32Array(0);

  constructor(private readonly pair: (first: number, second: number) => number) {}

  /** The next call overwrites the ids and values. */
  count(words: readonly WordFeatures[]): Counts {
    const most = mostFeatures(words);
    if (most > this.#ids.length) [this.#ids, this.#values] = [new Int32Array(2 * most), new Float32Array(2 * most)];
    this.#size = 0;
    const ends: number[] = [];
    const unseen: number[] = [];
    const endGroup = () => {
      ends.push(this.#size);
      unseen.push(this.#unseen);
      this.#unseen = 0;
    };
    for (const { stem } of words) this.#add(stem);
    endGroup();
    this.#addNeighbours(words);
    endGroup();
    for (const { grams } of words) for (let at = 0; at < grams.length; at++) this.#add(grams[at]!);
    endGroup();
    this.#addLoosePairs(words);
    endGroup();
    return {
      ids: this.#ids.subarray(0, this.#size),
      values: this.#values.subarray(0, this.#size),
      ends,
      unseen,
    };
  }

  #addNeighbours(words: readonly WordFeatures[]): void {
    if (words.length === 0) return;
    for (let at = 1; at < words.length; at++) this.#addPair(words[at - 1]!.stem, words[at]!.stem);
    this.#addPair(EDGE, words[0]!.stem);
    this.#addPair(words.at(-1)!.stem, EDGE);
  }

  #addPair(first: number, second: number): void {
    this.#add(first === UNSEEN || second === UNSEEN ? UNSEEN : this.pair(first, second));
  }

  #addLoosePairs(words: readonly WordFeatures[]): void {
    for (let at = 1; at < words.length; at++) {
      const { stem } = words[at]!;
      for (let back = 1; back <= REACH && back <= at; back++) {
        const other = words[at - back]!.stem;
        const known = stem !== UNSEEN && other !== UNSEEN;
        this.#add(known ? this.pair(Math.min(other, stem), ~Math.max(other, stem)) : UNSEEN);
      }
    }
  }

  #add(id: number): void {
    if (id === UNSEEN) return void this.#unseen++;
    if (id >= this.#places.length) this.#makeRoom(id);
    const place = this.#places[id]!;
    if (place < this.#size && this.#ids[place] === id) return void this.#values[place]!++;
    this.#places[id] = this.#size;
    this.#ids[this.#size] = id;
    this.#values[this.#size++] = 1;
  }

  #makeRoom(id: number): void {
    const places = new Int32Array(2 * (id + 1));
    places.set(this.#places);
    this.#places = places;
  }
}

function mostFeatures(words: readonly WordFeatures[]): number {
  return words.reduce((sum, { grams }) => sum + grams.length + REACH + 2, 1);
}

/**
 * Turns counts into sublinear TF-IDF weights, in place, and gives what each group was scaled by. The last of `idf` is
 * for a feature that no example has.
 */
export function weigh({ ids, values, ends, unseen }: Counts, idf: Float32Array): number[] {
  const scales: number[] = [];
  let whole = 0;
  for (let group = 0, start = 0; group < ends.length; start = ends[group++]!) {
    if (ends[group]! > start || unseen[group]! > 0) whole += SHARES[group]!;
  }
  const rarest = idf[idf.length - 1]!;
  for (let group = 0, start = 0; group < ends.length; start = ends[group++]!) {
    const end = ends[group]!;
    let squares = unseen[group]! * rarest * rarest;
    for (let at = start; at < end; at++) {
      const count = values[at]!;
      const value = count === 1 ? idf[ids[at]!]! : idf[ids[at]!]! * (1 + Math.log(count));
      values[at] = value;
      squares += value * value;
    }
    const scale = Math.sqrt(SHARES[group]! / whole / squares);
    for (let at = start; at < end; at++) values[at]! *= scale;
    scales.push(scale);
  }
  return scales;
}
