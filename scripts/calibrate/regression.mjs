export const logOddsOf = (weights, { facts }) => facts.reduce((sum, fact, at) => sum + fact * weights[at], 0);

/** Weighted logistic regression by Newton's method. A case is `{ facts, right, weight }`. */
export function regress(cases) {
  const size = cases[0].facts.length;
  let weights = new Array(size).fill(0);
  for (let round = 0; round < 8; round++) {
    // The last column is the gradient.
    const system = weights.map((weight, row) =>
      Float64Array.from({ length: size + 1 }, (_, column) => (column === size ? -weight : Number(column === row))),
    );
    for (const one of cases) {
      const chance = 1 / (1 + Math.exp(-logOddsOf(weights, one)));
      for (let row = 0; row < size; row++) {
        const scaled = one.weight * one.facts[row];
        for (let column = 0; column < size; column++)
          system[row][column] += scaled * chance * (1 - chance) * one.facts[column];
        system[row][size] += scaled * (one.right - chance);
      }
    }
    system.forEach((pivot, at) => {
      for (const row of system.filter((other) => other !== pivot)) {
        const factor = row[at] / pivot[at];
        pivot.forEach((value, column) => (row[column] -= factor * value));
      }
    });
    weights = weights.map((weight, at) => weight + system[at][size] / system[at][at]);
  }
  return weights;
}
