import { splitWords } from './tokens.js';
import { UNSEEN, Vocabulary, type WordFeatures } from './vocabulary.js';

/** A text as a sparse vector: `values[i]` belongs to feature `ids[i]`. */
export interface FeatureVector {
  readonly ids: Int32Array;
  readonly values: Float32Array;
  /** @internal How many of a message's words are not function words. */
  readonly contentWords?: number;
}

/** The examples of a response list as vectors, in an order that does not depend on how they were written. */
export interface TrainingSet {
  /** The intents that have examples. Elsewhere an intent is its index here. */
  readonly labels: readonly string[];
  /** Each intent's examples, as vectors of length 1. */
  readonly examples: readonly (readonly FeatureVector[])[];
  /** Every feature id is below this. */
  readonly featureCount: number;
  /** @internal Each feature's `Source`. */
  readonly sources: Uint8Array;
  /** What no example has is left out but counts in the length, so the vector is shorter than 1 by that much. */
  vectorize(text: string): FeatureVector;
}

export interface LabelledExamples {
  readonly label: string;
  readonly examples: readonly string[];
}

/** Feature ids, with repeats, in three groups: stems, pairs of stems and character grams. */
type Groups = readonly [number[], number[], number[]];

/** Each group's share of a vector's squared length. Without it the many grams would drown the words. */
const SHARES = [0.35, 0.3, 0.35];
/** Builds sublinear TF-IDF vectors over stems, word pairs and character 2- to 5-grams. */
export function createTrainingSet(intents: readonly LabelledExamples[], language: string): TrainingSet {
  const taught = intents
    .map(({ label, examples }) => ({ label, texts: examples.toSorted().map(splitWords).filter(hasItems) }))
    .filter(({ texts }) => hasItems(texts))
    .sort((a, b) => Number(a.label > b.label) - Number(a.label < b.label));
  // With nothing to learn, no stemmer is loaded.
  const vocabulary = new Vocabulary(hasItems(taught) ? language : 'und');
  const learn = (words: string[]) =>
    group(
      words.map((word) => vocabulary.learnWord(word)),
      (first, second) => vocabulary.learnPair(first, second),
    );
  const find = (words: string[]) =>
    group(
      words.map((word) => vocabulary.findWord(word)),
      (first, second) => vocabulary.findPair(first, second),
    );

  // Examples are grouped twice, as keeping every group would double the memory that training takes.
  const rarity = new Rarity();
  for (const { texts } of taught) for (const words of texts) rarity.count(learn(words));
  const weigh = createWeigher(rarity, vocabulary.sources.length);
  return {
    labels: taught.map(({ label }) => label),
    examples: taught.map(({ texts }) => texts.map((words) => weigh(find(words)))),
    featureCount: vocabulary.sources.length,
    sources: Uint8Array.from(vocabulary.sources),
    vectorize(text) {
      const words = splitWords(text);
      const { ids, values } = weigh(find(words));
      return { ids, values, contentWords: words.filter((word) => !vocabulary.isFunctionWord(word)).length };
    },
  };
}

function hasItems(list: readonly unknown[]): boolean {
  return list.length > 0;
}

function group(words: readonly WordFeatures[], pair: (first: number, second: number) => number): Groups {
  const groups: Groups = [[], [], []];
  let previous: WordFeatures | undefined;
  for (const word of words) {
    groups[0].push(word.stem);
    if (previous) groups[1].push(pair(previous.stem, word.stem));
    for (const gram of word.grams) groups[2].push(gram);
    previous = word;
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

  of(id: number): number {
    return 1 + Math.log((1 + this.#texts) / (1 + (this.#textsWith[id] ?? 0)));
  }
}

function createWeigher(rarity: Rarity, size: number): (groups: Groups) => FeatureVector {
  const idf = new Float32Array(size).map((_, id) => rarity.of(id));
  const unseenSquare = rarity.of(UNSEEN) ** 2;
  // Shared between calls, and all zeros after each.
  const counts = new Int32Array(size);

  return (groups) => {
    const ids: number[] = [];
    const values: number[] = [];
    const whole = groups.reduce((sum, found, index) => (hasItems(found) ? sum + SHARES[index]! : sum), 0);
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
