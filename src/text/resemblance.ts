import type { FeatureVector, TrainingSet } from './features.js';
import { featureTotals, type FeatureTotals } from './totals.js';
import { Source } from './vocabulary.js';

/** How much a function word that the intent shares counts, against any other word. */
const FUNCTION_WORD_WEIGHT = 0.2;
/** The cosine's share of the mean; coverage has the rest. */
const COSINE_SHARE = 0.65;
/** One shared word among others may be chance, as in "who published that novel" to a bot that publishes apps. */
const LONE_WORD_DISCOUNT = 0.65;

/**
 * How much a message resembles an intent's examples, from 0 to 1: a geometric mean of two measures, both lowered by
 * words that the intent has never seen. The cosine to the intent's centroid is hard on intents with many varied
 * examples, and coverage, the share of the message that the intent has seen, is too kind to them.
 */
export function createResemblance(set: TrainingSet): (message: FeatureVector, intent: number) => number {
  const totals = featureTotals(set);
  const weightOf = (id: number) => (set.sources[id] === Source.functionWords ? FUNCTION_WORD_WEIGHT : 1);
  const centroidSquares = new Float64Array(set.labels.length);
  for (let id = 0; id < set.featureCount; id++) {
    for (let at = totals.starts[id]!; at < totals.starts[id + 1]!; at++) {
      centroidSquares[totals.intents[at]!]! += weightOf(id) * totals.values[at]! ** 2;
    }
  }

  return ({ ids, values, contentWords = 0 }, intent) => {
    let shared = 0;
    let product = 0;
    let seenSquares = 0;
    let unseenSquares = 1;
    for (let at = 0; at < ids.length; at++) {
      const total = totalOf(totals, ids[at]!, intent);
      if (total === 0) continue;
      if (set.sources[ids[at]!] === Source.whole) shared++;
      const value = values[at]!;
      const weighted = weightOf(ids[at]!) * value;
      product += weighted * total;
      seenSquares += weighted * value;
      unseenSquares -= value * value;
    }
    const squares = seenSquares + Math.max(0, unseenSquares);
    const cosine = product / Math.sqrt(squares * centroidSquares[intent]!);
    const discount = shared <= 1 && contentWords > shared ? LONE_WORD_DISCOUNT : 1;
    return discount * cosine ** COSINE_SHARE * (seenSquares / squares) ** (1 - COSINE_SHARE);
  };
}

function totalOf({ starts, intents, values }: FeatureTotals, feature: number, intent: number): number {
  let low = starts[feature]!;
  let high = starts[feature + 1]!;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (intents[middle] === intent) return values[middle]!;
    if (intents[middle]! < intent) low = middle + 1;
    else high = middle;
  }
  return 0;
}
