import { lookUp, tabulate, type FeatureTable } from './feature-table.js';
import type { Message } from './features.js';
import type { Taught } from './lesson.js';
import type { Reader } from './reader.js';
import type { TrainingSet } from './training-set.js';
import { Source, UNSEEN } from './vocabulary.js';

/** How much a function word that the intent shares counts, against any other word. */
const FUNCTION_WORD_WEIGHT = 0.2;

/** What each intent's examples look like, as plain data that can be saved. */
export interface Profiles {
  readonly totals: FeatureTable;
  /** The length of each intent's total. */
  readonly lengths: readonly number[];
  readonly exampleCounts: readonly number[];
  /** Each intent's examples, as their words joined by spaces. */
  readonly phrases: readonly ReadonlySet<string>[];
  /** Each intent's stems that make an example by themselves, function words apart. */
  readonly soleWords: readonly ReadonlySet<number>[];
}

/** How a message compares with one intent's examples. Words that the intent has never seen lower every measure. */
export interface Resemblance {
  /** To the intent's centroid. It is hard on intents with many varied examples. */
  readonly cosine: number;
  /** The share of the message that the intent has seen. It is kind to those intents. */
  readonly coverage: number;
  /** How many of the message's words, function words apart, the intent has seen. */
  readonly shared: number;
  /** Whether it all rests on one word among others, which may well be chance. */
  readonly lone: boolean;
}

export function profile(
  intents: readonly Taught[],
  { examples, totals }: TrainingSet,
  sources: readonly number[],
  reader: Reader,
): Profiles {
  return {
    totals: tabulate(totals),
    lengths: totals.map(({ ids, values }) =>
      Math.sqrt(values.reduce((sum, value, at) => sum + weightOf(sources[ids[at]!]!) * value * value, 0)),
    ),
    exampleCounts: examples.map(({ length }) => length),
    phrases: intents.map((intent) => new Set(intent.examples.map((text) => reader.words(text).join(' ')))),
    soleWords: examples.map((vectors) => new Set(vectors.flatMap(({ ids }) => soleWord(ids, sources) ?? []))),
  };
}

function soleWord(ids: Int32Array, sources: readonly number[]): number | undefined {
  let sole: number | undefined;
  for (const id of ids) {
    if (sources[id] !== Source.word) continue;
    if (sole !== undefined) return undefined;
    sole = id;
  }
  return sole;
}

export function compare(message: Message, intent: number, profiles: Profiles, sources: Uint8Array): Resemblance {
  const { ids, values, words } = message;
  const content = words.filter((word) => !word.isFunctionWord);
  let pairs = 0;
  let product = 0;
  let seenSquares = 0;
  let unseenSquares = 1;
  for (let at = 0; at < ids.length; at++) {
    const total = lookUp(profiles.totals, ids[at]!, intent);
    if (total === 0) continue;
    const source = sources[ids[at]!]!;
    if (source === Source.pair) pairs++;
    const value = values[at]!;
    const weighted = weightOf(source) * value;
    product += weighted * total;
    seenSquares += weighted * value;
    unseenSquares -= value * value;
  }
  const squares = seenSquares + Math.max(0, unseenSquares);
  const shared = content.filter(({ stem }) => stem !== UNSEEN && lookUp(profiles.totals, stem, intent) > 0);
  // A word that is an example by itself needs no company where it opens or closes the message, as in "sure thing".
  const standsAlone = [words[0]!, words.at(-1)!].some(({ stem }) => profiles.soleWords[intent]!.has(stem));
  return {
    cosine: product / Math.sqrt(squares) / profiles.lengths[intent]!,
    coverage: seenSquares / squares,
    shared: shared.length,
    lone: shared.length <= 1 && pairs === 0 && content.length > shared.length && !standsAlone,
  };
}

function weightOf(source: number): number {
  return source === Source.functionWords ? FUNCTION_WORD_WEIGHT : 1;
}
