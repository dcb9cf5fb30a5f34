import { functionWords } from './function-words.js';
import { createSpeller } from './spelling.js';
import { createStemmer, languageCode, type Stemmer } from './stem.js';

/** The id of a feature that no example has. */
export const UNSEEN = -1;

/** What a feature comes from: function words only, part of another word, or a whole such word or a pair with one. */
export const Source = { functionWords: 0, part: 1, whole: 2 } as const;

const SHORTEST_GRAM = 2;
const LONGEST_GRAM = 5;
/** Only this much of a word gives character grams, which bounds the cost of a pasted key or URL. */
const LONGEST_WORD = 40;
const CACHED_WORDS = 5000;

/** The feature ids of one word. */
export interface WordFeatures {
  readonly stem: number;
  readonly grams: readonly number[];
}

/** Numbers the stems, the pairs of stems and the character grams of the examples, from 0 up, as they are met. */
export class Vocabulary {
  /** Each feature's `Source`, by id. */
  readonly sources: number[] = [];
  readonly #stem: Stemmer;
  readonly #functionWords: ReadonlySet<string>;
  readonly #stems = new Map<string, number>();
  readonly #grams = new Map<string, number>();
  readonly #pairs = new Map<number, Map<number, number>>();
  readonly #learnt = new Map<string, WordFeatures>();
  readonly #recent = new Map<string, WordFeatures>();
  #speller: ReturnType<typeof createSpeller> | undefined;

  constructor(language: string) {
    this.#stem = createStemmer(language);
    this.#functionWords = functionWords(languageCode(language));
  }

  isFunctionWord(word: string): boolean {
    return this.#functionWords.has(word);
  }

  learnWord(word: string): WordFeatures {
    let features = this.#learnt.get(word);
    if (!features) {
      features = {
        stem: this.#number(this.#stems, this.#stem(word)),
        grams: gramsOf(word).map((gram) => this.#number(this.#grams, gram)),
      };
      if (!this.isFunctionWord(word)) {
        this.sources[features.stem] = Source.whole;
        for (const id of features.grams) this.sources[id] = Source.part;
      }
      this.#learnt.set(word, features);
    }
    return features;
  }

  learnPair(first: number, second: number): number {
    let followers = this.#pairs.get(first);
    if (!followers) this.#pairs.set(first, (followers = new Map<number, number>()));
    const id = this.#number(followers, second);
    if (this.sources[first] === Source.whole || this.sources[second] === Source.whole) this.sources[id] = Source.whole;
    return id;
  }

  findWord(word: string): WordFeatures {
    let features = this.#learnt.get(word) ?? this.#recent.get(word);
    if (!features) {
      features = this.#readNewWord(word);
      if (this.#recent.size >= CACHED_WORDS) this.#recent.clear();
      if (word.length <= LONGEST_WORD) this.#recent.set(word, features);
    }
    return features;
  }

  findPair(first: number, second: number): number {
    return this.#pairs.get(first)?.get(second) ?? UNSEEN;
  }

  #readNewWord(word: string): WordFeatures {
    const stem = this.#stems.get(this.#stem(word)) ?? UNSEEN;
    if (stem === UNSEEN && !this.isFunctionWord(word)) {
      this.#speller ??= createSpeller(this.#learnt.keys());
      const meant = this.#speller(word);
      if (meant !== undefined) return this.findWord(meant);
    }
    return { stem, grams: gramsOf(word).map((gram) => this.#grams.get(gram) ?? UNSEEN) };
  }

  #number<Key>(ids: Map<Key, number>, key: Key): number {
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = this.sources.push(Source.functionWords) - 1));
    return id;
  }
}

function gramsOf(word: string): string[] {
  const padded = ` ${word.slice(0, LONGEST_WORD)} `;
  const grams: string[] = [];
  for (let length = SHORTEST_GRAM; length <= LONGEST_GRAM; length++) {
    for (let at = 0; at + length <= padded.length; at++) grams.push(padded.slice(at, at + length));
  }
  return grams;
}
