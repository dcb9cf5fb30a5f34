import type { FeatureVector, TrainingSet } from './features.js';
import { createResemblance } from './resemblance.js';

/** The resemblance that gives a confidence of 0.5. */
const BORDERLINE = 0.14;

type Ranker = (message: FeatureVector, scores: ArrayLike<number>) => { label: string; value: number }[];

/**
 * Turns a model's scores, one an intent and on a log-odds scale, into classifications, best first.
 *
 * Scores say only which intent is likeliest, and with a single intent that is always the same one. So the winner's
 * value is how much the message resembles that intent's examples, and the others get it times their odds against the
 * winner. A message that shares nothing with any example gets an empty list.
 */
export function createRanker(set: TrainingSet): Ranker {
  const { labels } = set;
  const resemblance = createResemblance(set);
  return (message, scores) => {
    if (message.ids.length === 0) return [];
    const order = labels.map((_, intent) => intent).sort((a, b) => scores[b]! - scores[a]!);
    const winner = order[0]!;
    const value = toConfidence(resemblance(message, winner));
    return order.map((intent) => ({
      label: labels[intent]!,
      value: value * Math.exp(scores[intent]! - scores[winner]!),
    }));
  };
}

/** A smooth curve through (0, 0), (BORDERLINE, 0.5) and (1, 1). */
function toConfidence(resemblance: number): number {
  const odds = (resemblance * (1 - BORDERLINE)) / (Math.max(0, 1 - resemblance) * BORDERLINE);
  return 1 - 1 / (1 + odds ** 1.5);
}
