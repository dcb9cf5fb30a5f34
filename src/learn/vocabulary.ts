import { createSpeller } from '../text/spelling.js';
import { ABSENT, addTo, createPairMap, findIn, type PairMap } from './pair-map.js';
import type { Reader } from './reader.js';

/** The id of a feature that no example has. */
export const UNSEEN = ABSENT;
/** Stands before the first word and after the last, so that those two make pairs of their own. */
export const EDGE = 2 ** 29;

/** What a feature comes from: function words only, part of another word, a whole such word, or a pair with one. */
export const Source = { functionWords: 0, part: 1, word: 2, pair: 3 } as const;

const LONGEST_GRAM = 5;
/** Only this much of a word gives character grams, which bounds the cost of a pasted key or URL. */
const LONGEST_WORD = 40;

/** The feature ids of one word. */
export interface WordFeatures {
  readonly stem: number;
  readonly grams: readonly number[];
}

/** What a vocabulary has learnt, as plain data that can be saved. */
export interface VocabularyTables {
  /** Each feature's `Source`, by id. */
  readonly sources: number[];
  readonly stems: Map<string, number>;
  /** See `gramsOf` for the keys. */
  readonly grams: PairMap;
  readonly pairs: PairMap;
  readonly words: Map<string, WordFeatures>;
}

/** Numbers the stems, the pairs of stems and the character grams of the examples, from 0 up, as they are met. */
export class Vocabulary {
  readonly tables: VocabularyTables;
  #speller: ReturnType<typeof createSpeller> | undefined;

  constructor(
    private readonly reader: Reader,
    tables?: VocabularyTables,
  ) {
    this.tables = tables ?? {
      sources: [],
      stems: new Map(),
      grams: createPairMap(),
      pairs: createPairMap(),
      words: new Map(),
    };
  }

  isFunctionWord(word: string): boolean {
    return this.reader.functionWords.has(word);
  }

  learnWord(word: string): WordFeatures {
    let features = this.tables.words.get(word);
    if (!features) {
      features = {
        stem: this.#learnStem(this.reader.stem(word)),
        grams: gramsOf(word, (head, last) => this.#number(this.tables.grams, head, last)),
      };
      if (!this.isFunctionWord(word)) {
        this.tables.sources[features.stem] = Source.word;
        for (const id of features.grams) this.tables.sources[id] = Source.part;
      }
      this.tables.words.set(word, features);
    }
    return features;
  }

  /** A `second` given as `~id` makes a loose pair, which is another feature than the two side by side. */
  learnPair(first: number, second: number): number {
    const id = this.#number(this.tables.pairs, first, second);
    const { sources } = this.tables;
    const other = second < 0 ? ~second : second;
    if (first === EDGE || other === EDGE) {
      if (sources[Math.min(first, other)] === Source.word) sources[id] = Source.part;
    } else if (sources[first] === Source.word || sources[other] === Source.word) sources[id] = Source.pair;
    return id;
  }

  findWord(word: string): WordFeatures {
    return this.tables.words.get(word) ?? this.#readNewWord(word);
  }

  findPair(first: number, second: number): number {
    return findIn(this.tables.pairs, first, second);
  }

  #readNewWord(word: string): WordFeatures {
    const stem = this.tables.stems.get(this.reader.stem(word)) ?? UNSEEN;
    // A real word is no typo, however near: "trail" is not "train".
    if (stem === UNSEEN && !this.isFunctionWord(word) && !this.reader.table?.has(word)) {
      this.#speller ??= createSpeller(this.tables.words.keys());
      const meant = this.#speller(word);
      if (meant !== undefined) return this.findWord(meant);
    }
    const { grams } = this.tables;
    return { stem, grams: gramsOf(word, (head, last) => (head === UNSEEN ? UNSEEN : findIn(grams, head, last))) };
  }

  #learnStem(stem: string): number {
    let id = this.tables.stems.get(stem);
    if (id === undefined) this.tables.stems.set(stem, (id = this.#newFeature()));
    return id;
  }

  #number(ids: PairMap, first: number, second: number): number {
    let id = findIn(ids, first, second);
    if (id === ABSENT) addTo(ids, first, second, (id = this.#newFeature()));
    return id;
  }

  #newFeature(): number {
    return this.tables.sources.push(Source.functionWords) - 1;
  }
}

/**
 * The ids of a word's grams of two characters and more. A gram is known by the id of all but its last character, and
 * that character's code, so no strings are made. A single character has no id, and stands as a number below `UNSEEN`.
 */
function gramsOf(word: string, idOf: (head: number, last: number) => number): number[] {
  const padded = ` ${word.slice(0, LONGEST_WORD)} `;
  const grams: number[] = [];
  for (let length = 2, shorter = 0; length <= LONGEST_GRAM; length++) {
    const start = grams.length;
    for (let at = 0; at + length <= padded.length; at++) {
      const head = length === 2 ? UNSEEN - 1 - padded.charCodeAt(at) : grams[shorter + at]!;
      grams.push(idOf(head, padded.charCodeAt(at + length - 1)));
    }
    shorter = start;
  }
  return grams;
}
