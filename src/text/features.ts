import type { FeatureVector } from './table.js';
import { splitWords } from './tokens.js';
import { EDGE, UNSEEN, Vocabulary, type VocabularyTables, type WordFeatures } from './vocabulary.js';

/** All that turning a text into a vector needs, as plain data that can be saved. */
export interface Features {
  readonly tables: VocabularyTables;
  readonly idf: Float32Array;
}

/** What no example has is left out but counts in the length, so the vector is shorter than 1 by that much. */
export interface Message extends FeatureVector {
  /** The stem of each word that is not a function word, or `UNSEEN`. */
  readonly content: readonly number[];
  readonly words: readonly string[];
  /** The stem of every word, or `UNSEEN`. */
  readonly stems: readonly number[];
}

/** Feature ids, with repeats, in four groups: stems, stems side by side, character grams, and stems near each other. */
type Groups = readonly [number[], number[], number[], number[]];

/** Each group's share of a vector's squared length. Without it the many grams would drown the words. */
const SHARES = [0.3, 0.15, 0.4, 0.15];
/** How many words apart the two of a loose pair may be. */
const REACH = 4;
/** Flattens the IDF: a common word such as "not" or "why" often decides between two intents. */
const RARITY_POWER = 0.7;

/** Learns sublinear TF-IDF features from each intent's examples, given as words. Every vector has length 1. */
export function learnFeatures(
  intents: readonly (readonly string[][])[],
  language: string,
): { features: Features; examples: FeatureVector[][] } {
  const vocabulary = new Vocabulary(language);
  const learn = (words: string[]) =>
    group(
      words.map((word) => vocabulary.learnWord(word)),
      (first, second) => vocabulary.learnPair(first, second),
    );
  // Examples are grouped twice, as keeping every group would double the memory that training takes.
  const rarity = new Rarity();
  for (const texts of intents) for (const words of texts) rarity.count(learn(words));
  const idf = rarity.weights();
  const weigh = createWeigher(idf);
  return {
    features: { tables: vocabulary.tables, idf },
    examples: intents.map((texts) => texts.map((words) => weigh(learn(words)))),
  };
}

export function createVectorizer({ tables, idf }: Features, language: string): (text: string) => Message {
  const vocabulary = new Vocabulary(language, tables);
  const weigh = createWeigher(idf);
  return (text) => {
    const words = splitWords(text);
    const found = words.map((word) => vocabulary.findWord(word));
    const { ids, values } = weigh(group(found, (first, second) => vocabulary.findPair(first, second)));
    const stems = found.map(({ stem }) => stem);
    const content = stems.filter((_, at) => !vocabulary.isFunctionWord(words[at]!));
    return { ids, values, content, words, stems };
  };
}

function group(words: readonly WordFeatures[], pair: (first: number, second: number) => number): Groups {
  const groups: Groups = [[], [], [], []];
  words.forEach(({ stem, grams }, at) => {
    groups[0].push(stem);
    for (const gram of grams) groups[2].push(gram);
    for (let back = 1; back <= REACH && back <= at; back++) {
      const other = words[at - back]!.stem;
      const known = stem !== UNSEEN && other !== UNSEEN;
      if (back === 1) groups[1].push(known ? pair(other, stem) : UNSEEN);
      groups[3].push(known ? pair(Math.min(other, stem), ~Math.max(other, stem)) : UNSEEN);
    }
  });
  const first = words[0]?.stem;
  const last = words.at(-1)?.stem;
  if (first !== undefined && last !== undefined) {
    groups[1].push(first === UNSEEN ? UNSEEN : pair(EDGE, first), last === UNSEEN ? UNSEEN : pair(last, EDGE));
  }
  return groups;
}

/** Inverse document frequency. */
class Rarity {
  #texts = 0;
  readonly #textsWith: number[] = [];
  readonly #lastText: number[] = [];

  count(groups: Groups): void {
    this.#texts++;
    for (const ids of groups) {
      for (const id of ids) {
        while (id >= this.#textsWith.length) {
          this.#textsWith.push(0);
          this.#lastText.push(0);
        }
        if (this.#lastText[id] !== this.#texts) this.#textsWith[id]!++;
        this.#lastText[id] = this.#texts;
      }
    }
  }

  /** By feature id, with one more at the end for a feature that no example has. */
  weights(): Float32Array {
    return Float32Array.from(
      [...this.#textsWith, 0],
      (count) => (1 + Math.log((1 + this.#texts) / (1 + count))) ** RARITY_POWER,
    );
  }
}

function createWeigher(idf: Float32Array): (groups: Groups) => FeatureVector {
  const unseenSquare = idf.at(-1)! ** 2;
  // Shared between calls, and all zeros after each.
  const counts = new Int32Array(idf.length);

  return (groups) => {
    const ids: number[] = [];
    const values: number[] = [];
    const whole = groups.reduce((sum, found, index) => (found.length > 0 ? sum + SHARES[index]! : sum), 0);
    groups.forEach((found, index) => {
      const start = ids.length;
      let squares = 0;
      for (const id of found) {
        if (id === UNSEEN) squares += unseenSquare;
        else if (counts[id]!++ === 0) ids.push(id);
      }
      for (let at = start; at < ids.length; at++) {
        const id = ids[at]!;
        const value = counts[id] === 1 ? idf[id]! : idf[id]! * (1 + Math.log(counts[id]!));
        counts[id] = 0;
        values.push(value);
        squares += value * value;
      }
      const scale = Math.sqrt(SHARES[index]! / whole / squares);
      for (let at = start; at < ids.length; at++) values[at]! *= scale;
    });
    return { ids: new Int32Array(ids), values: new Float32Array(values) };
  };
}
