import type { FeatureVector } from './feature-table.js';
import type { TrainingSet } from './training-set.js';

/** How much less a feature counts for being spread over many intents. */
const SPREAD_POWER = 0.3;
/** How much more a rare feature is smoothed, as its totals say less. */
const RARITY_POWER = 0.4;

/**
 * Multinomial Naive Bayes with weighted features: gives each intent's log likelihood of a message. All intents have
 * the same prior, since how many examples an author wrote says little about what users will ask.
 */
export function bayesWeights({ totals, featureCount }: TrainingSet, smoothing = 0.03): FeatureVector[] {
  const masses = totals.map(({ values }) => values.reduce((sum, total) => sum + total, 0));
  const meanMass = masses.reduce((sum, mass) => sum + mass, 0) / masses.length;
  // Scaled to one mass, or the smoothing would weigh more on an intent with few examples and it would rarely win.
  const scaled = totals.map(({ ids, values }, intent) => ({
    ids,
    values: values.map((total) => (total * meanMass) / masses[intent]!),
  }));
  const sums = new Float64Array(featureCount);
  const squares = new Float64Array(featureCount);
  for (const { ids, values } of scaled) {
    values.forEach((total, at) => {
      sums[ids[at]!]! += total;
      squares[ids[at]!]! += total * total;
    });
  }
  const focus = sums.map((sum, id) => (squares[id]! / sum ** 2) ** SPREAD_POWER);
  const trust = sums.map((sum) => sum ** RARITY_POWER / smoothing);
  // log((total + smoothing) / denominator) less what all intents share, which leaves 0 wherever the total is 0.
  return scaled.map(({ ids, values }) => ({
    ids,
    values: values.map((total, at) => focus[ids[at]!]! * Math.log1p(total * trust[ids[at]!]!)),
  }));
}
