import { stringify } from 'yaml';
import type { Trained } from '../../engine/host/classifier-host.js';
import type { ClassifierUse } from '../../engine/model.js';
import { ENOUGH } from './advice.js';
import { outcomesOf, ratesOf } from './metrics.js';
import { answerOf, type Observation } from './observe.js';
import type { Recommendation, ThresholdRow, Tuning } from './report.js';

const STEPS = 20;
/** One point: a smaller difference is not worth a change. */
const SLACK = 0.01;
const ROUNDING = 1e-9;

/** Tries thresholds for the classifier that had a guess most often. The others keep theirs. */
export function tune(
  observations: readonly Observation[],
  trained: readonly Trained[],
  uses: readonly ClassifierUse[],
): Tuning | null {
  const busy = trained.map((_, index) => observations.filter(({ guesses }) => guesses[index]).length);
  const tuned = busy.lastIndexOf(Math.max(1, ...busy));
  const classifier = trained[tuned];
  if (!classifier) return null;
  const current = classifier.threshold;
  const grid = Array.from({ length: STEPS }, (_, step) => step / STEPS);
  const rows = [...new Set([...grid, current])]
    .sort((a, b) => a - b)
    .map((threshold) => {
      const thresholds = trained.map((other, index) => (index === tuned ? threshold : other.threshold));
      return { threshold, ...ratesOf(outcomesOf(observations, (one) => answerOf(one, thresholds))) };
    });
  const advice = recommend(rows, rows.find(({ threshold }) => threshold === current) as ThresholdRow);
  const recommendation = advice && { ...advice, yaml: yamlFor(trained, uses, tuned, advice.threshold) };
  return { classifier: classifier.name, current, rows, recommendation };
}

function recommend(all: readonly ThresholdRow[], now: ThresholdRow): Omit<Recommendation, 'yaml'> | null {
  if (now.accuracy === null) return null;
  // A bot that answers little rejects off-topic messages well, and would look better still by answering less.
  const rows = all.filter(({ threshold, accuracy }) => threshold <= now.threshold || (accuracy ?? 0) >= ENOUGH);
  if (now.offTopicRecall === null && now.accuracy < ENOUGH) {
    const reason = 'The bot gets too few messages right for a higher one. Add examples first.';
    return { threshold: now.threshold, basis: 'needs-examples', reason };
  }
  if (now.offTopicRecall === null) {
    const least = now.accuracy - SLACK - ROUNDING;
    const highest = rows.findLast(({ accuracy }) => accuracy && accuracy >= least) ?? now;
    const reason =
      'With no off-topic messages, what a threshold rejects cannot be measured, only what it costs. ' +
      'This is as high as it can go from the present one for at most 1 point of accuracy. It may not be the best.';
    return { threshold: Math.max(highest.threshold, now.threshold), basis: 'in-scope-only', reason };
  }
  const balance = (row: ThresholdRow): number => ((row.accuracy ?? 0) + (row.offTopicRecall ?? 0)) / 2;
  const distance = (row: ThresholdRow): number => Math.abs(row.threshold - now.threshold);
  const peak = Math.max(...rows.map(balance));
  if (peak - balance(now) < SLACK) {
    const reason =
      now.accuracy < ENOUGH
        ? 'The bot gets too few messages right for a higher one, and a lower one gains nothing. Add examples first.'
        : 'No other threshold adds 1 point to the mean of accuracy and off-topic recall.';
    return { threshold: now.threshold, basis: 'balance', reason };
  }
  const [best = now] = rows.filter((row) => peak - balance(row) < ROUNDING).sort((a, b) => distance(a) - distance(b));
  const reason =
    'It has the best mean of accuracy and off-topic recall. It was chosen on these messages, so confirm it on others.';
  return { threshold: best.threshold, basis: 'balance', reason };
}

/** The whole list with its options, as `classifiers` replaces the default one. */
function yamlFor(trained: readonly Trained[], uses: readonly ClassifierUse[], tuned: number, to: number): string {
  const classifiers = trained.map(({ name }, index) => {
    const use = uses[index];
    return { use: use?.name ?? name, threshold: index === tuned ? to : use?.threshold, ...use?.options };
  });
  return stringify({ classifiers });
}
