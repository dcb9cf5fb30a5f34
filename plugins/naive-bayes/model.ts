import type { LinearModel, TrainingSet } from 'repartee/plugin';

/**
 * Multinomial Naive Bayes: the weights give each intent's log likelihood of a message. All intents have the same
 * prior, since how many examples an author wrote says little about what users will ask.
 */
export function train({ totals }: TrainingSet, smoothing: number): LinearModel {
  const masses = totals.map(({ values }) => values.reduce((sum, total) => sum + total, 0));
  const meanMass = masses.reduce((sum, mass) => sum + mass, 0) / masses.length;
  const weights = totals.map(({ ids, values }, intent) => {
    // Scaled to one mass, or the smoothing would weigh more on an intent with few examples and it would rarely win.
    const scale = meanMass / masses[intent]! / smoothing;
    // log((total + smoothing) / denominator) less what all intents share, which leaves 0 wherever the total is 0.
    return { ids, values: values.map((total) => Math.log1p(total * scale)) };
  });
  return { weights };
}
