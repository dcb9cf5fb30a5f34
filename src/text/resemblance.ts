import type { Message } from './features.js';
import { lookUp, tabulate, type FeatureTable, type FeatureVector } from './table.js';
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
}

/** How a message compares with one intent's examples. Words that the intent has never seen lower every measure. */
export interface Resemblance {
  /** To the intent's centroid. It is hard on intents with many varied examples. */
  readonly cosine: number;
  /** The share of the message that the intent has seen. It is kind to those intents. */
  readonly coverage: number;
  /** How many of the message's words, function words apart, the intent has seen and has not. */
  readonly shared: number;
  readonly foreign: number;
  /** How many of the foreign words no other intent has seen either. */
  readonly unknown: number;
  /** How many pairs of words the intent has seen. */
  readonly pairs: number;
}

export function profile(
  texts: readonly (readonly string[][])[],
  totals: readonly FeatureVector[],
  sources: readonly number[],
): Profiles {
  return {
    totals: tabulate(totals, sources.length),
    lengths: totals.map(({ ids, values }) =>
      Math.sqrt(values.reduce((sum, value, at) => sum + weightOf(sources[ids[at]!]!) * value * value, 0)),
    ),
    exampleCounts: texts.map(({ length }) => length),
    phrases: texts.map((examples) => new Set(examples.map((words) => words.join(' ')))),
  };
}

export function compare(message: Message, intent: number, profiles: Profiles, sources: readonly number[]): Resemblance {
  const { ids, values, content } = message;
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
  const known = content.filter((stem) => stem !== UNSEEN);
  const shared = known.filter((stem) => lookUp(profiles.totals, stem, intent) > 0).length;
  return {
    cosine: product / Math.sqrt(squares) / profiles.lengths[intent]!,
    coverage: seenSquares / squares,
    shared,
    foreign: content.length - shared,
    unknown: content.length - known.length,
    pairs,
  };
}

function weightOf(source: number): number {
  return source === Source.functionWords ? FUNCTION_WORD_WEIGHT : 1;
}
