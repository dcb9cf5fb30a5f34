import { perWord } from '../text/word-cache.js';
import { Counted } from './counted.js';
import type { FeatureVector } from './feature-table.js';
import type { Taught } from './lesson.js';
import { ABSENT } from './pair-map.js';
import type { Reader } from './reader.js';
import { GRAMS, Tally, weigh, type Counts } from './tally.js';
import { Vocabulary, type VocabularyTables, type WordFeatures } from './vocabulary.js';

/** All that turning a text into a vector needs, as plain data that can be saved. */
export interface Features {
  readonly tables: VocabularyTables;
  readonly idf: Float32Array;
}

/** A word of a message, with all that can be known of it by itself. */
export interface Word extends WordFeatures {
  readonly text: string;
  readonly isFunctionWord: boolean;
  /** These two are false and `ABSENT` for a reader that knows no meanings. */
  readonly isSubject: boolean;
  readonly row: number;
}

/** What no example has is left out but counts in the length, so the vector is shorter than 1 by that much. */
export interface Message extends FeatureVector {
  readonly words: readonly Word[];
  readonly grams: Grams;
}

/** How the character grams, which lie between `from` and `to` in a message, came about. */
interface Grams {
  readonly from: number;
  readonly to: number;
  /** A gram that occurs once has its IDF times this as its value. */
  readonly scale: number;
  /** Where the others are, and how often each occurs. */
  readonly repeats: readonly { at: number; count: number }[];
}

/** Flattens the IDF: a common word such as "not" or "why" often decides between two intents. */
const RARITY_POWER = 0.7;

/** Learns sublinear TF-IDF features from each intent's examples. Every vector has length 1. */
export function learnFeatures(
  intents: readonly Taught[],
  reader: Reader,
): { features: Features; examples: FeatureVector[][] } {
  const vocabulary = new Vocabulary(reader);
  const tally = new Tally((first, second) => vocabulary.learnPair(first, second));
  const counted = new Counted();
  const examples = intents.map((intent) => {
    const learnt = intent.examples.map((text) => reader.words(text).map((word) => vocabulary.learnWord(word)));
    return learnt.map((words) => counted.keep(tally.count(words)));
  });
  const idf = rarities(counted.vectors, vocabulary.tables.sources.length);
  counted.weighAll(idf);
  return { features: { tables: vocabulary.tables, idf }, examples };
}

/** Each call overwrites the ids and values of the message before. */
export function createVectorizer({ tables, idf }: Features, reader: Reader): (text: string) => Message {
  const vocabulary = new Vocabulary(reader, tables);
  const tally = new Tally((first, second) => vocabulary.findPair(first, second));
  const wordOf = perWord((text): Word => {
    const { stem, grams } = vocabulary.findWord(text);
    const isSubject = reader.isSubject?.(text) ?? false;
    const row = reader.table?.rowOf(text) ?? ABSENT;
    return { stem, grams, text, isFunctionWord: vocabulary.isFunctionWord(text), isSubject, row };
  });
  return (text) => {
    const words = reader.words(text).map(wordOf);
    const counts = tally.count(words);
    return { ids: counts.ids, values: counts.values, words, grams: weighMessage(counts, idf) };
  };
}

function weighMessage(counts: Counts, idf: Float32Array): Grams {
  const { ends, values } = counts;
  const from = ends[GRAMS - 1]!;
  const to = ends[GRAMS]!;
  const repeats = [];
  for (let at = from; at < to; at++) if (values[at]! > 1) repeats.push({ at, count: values[at]! });
  return { from, to, repeats, scale: weigh(counts, idf)[GRAMS]! };
}

/** Inverse document frequency by feature id, with one more at the end for a feature that no example has. */
function rarities(texts: readonly FeatureVector[], featureCount: number): Float32Array {
  const textsWith = new Int32Array(featureCount + 1);
  for (const { ids } of texts) for (let at = 0; at < ids.length; at++) textsWith[ids[at]!]!++;
  const byCount = new Float32Array(texts.length + 1).map(
    (_, count) => (1 + Math.log((1 + texts.length) / (1 + count))) ** RARITY_POWER,
  );
  return new Float32Array(textsWith).map((count) => byCount[count]!);
}
