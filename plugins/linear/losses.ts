/** A loss as dual coordinate descent sees it. */
export interface Loss {
  /** An example's best dual weight, given its present one, its margin and its squared length. */
  step(alpha: number, margin: number, square: number): number;
  /** Past this margin, an example without weight is not worth a second look. */
  readonly safeMargin: number;
  /** Turns scores into log odds. */
  readonly scale: number;
}

const HINGE_COST = 2;
const LOGISTIC_COST = 60;
/** The logistic loss gives every example some weight. Dropping the least keeps training fast and the model sparse. */
const LOGISTIC_CUTOFF = 6.5;
const NEWTON_STEPS = 20;

/** The squared hinge loss. */
const hinge: Loss = {
  step(alpha, margin, square) {
    const ridge = 0.5 / HINGE_COST;
    return Math.max(0, alpha - (margin - 1 + ridge * alpha) / (square + ridge));
  },
  safeMargin: 1.1,
  scale: 5,
};

const logistic: Loss = {
  step(alpha, margin, square) {
    const without = margin - alpha * square;
    if (without > LOGISTIC_CUTOFF) return 0;
    // Newton's method for the new margin. From 0, where the curve turns, it cannot overshoot.
    let next = 0;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const miss = 1 / (1 + Math.exp(next));
      const pull = square * LOGISTIC_COST * miss;
      const change = (next - without - pull) / (1 + pull * (1 - miss));
      next -= change;
      if (Math.abs(change) < 1e-3) break;
    }
    return LOGISTIC_COST / (1 + Math.exp(next));
  },
  safeMargin: LOGISTIC_CUTOFF + 0.3,
  scale: 1,
};

export const LOSSES = { hinge, logistic };
