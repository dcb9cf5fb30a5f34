import { featureTotals, type FeatureVector, type TrainingSet } from 'repartee/plugin';

/**
 * Multinomial Naive Bayes: gives each intent's log likelihood of a message. All intents have the same prior, since
 * how many examples an author wrote says little about what users will ask.
 */
export function train(set: TrainingSet, smoothing: number): (message: FeatureVector) => Float64Array {
  const { starts, intents, values: totals } = featureTotals(set);
  const mass = new Float64Array(set.labels.length);
  totals.forEach((total, at) => (mass[intents[at]!]! += total));

  // Scaled to one mass, or the smoothing would weigh more on an intent with few examples and it would rarely win.
  const meanMass = mass.reduce((sum, each) => sum + each, 0) / mass.length;
  // log((total + smoothing) / denominator) less what all intents share, which leaves 0 wherever the total is 0.
  const weights = totals.map((total, at) => Math.log1p((total * meanMass) / mass[intents[at]!]! / smoothing));

  return ({ ids, values }) => {
    const scores = new Float64Array(mass.length);
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index]!;
      const value = values[index]!;
      for (let at = starts[id]!, end = starts[id + 1]!; at < end; at++) scores[intents[at]!]! += value * weights[at]!;
    }
    return scores;
  };
}
