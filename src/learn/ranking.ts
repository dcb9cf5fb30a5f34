export interface Guess {
  label: string;
  value: number;
}

export function indexOfBest(scores: Float64Array): number {
  let best = 0;
  for (let intent = 1; intent < scores.length; intent++) if (scores[intent]! > scores[best]!) best = intent;
  return best;
}

/** Turns scores into odds against the winner, in place, and gives their sum. */
export function toOdds(scores: Float64Array, winner: number): number {
  const best = scores[winner]!;
  let sum = 0;
  for (let intent = 0; intent < scores.length; intent++) sum += scores[intent] = Math.exp(scores[intent]! - best);
  return sum;
}

/** The winner gets `value`, and each other intent that times its odds. Best first, from `least` up. */
export function share(value: number, odds: Float64Array, labels: readonly string[], least: number): Guess[] {
  const kept: Guess[] = [];
  for (let intent = 0; intent < odds.length; intent++) {
    if (value * odds[intent]! >= least) kept.push({ label: labels[intent]!, value: value * odds[intent]! });
  }
  return kept.sort((a, b) => b.value - a.value);
}
