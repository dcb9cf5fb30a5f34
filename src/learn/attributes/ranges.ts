/** A number, or text that spells one; otherwise NaN. */
export function toNumber(value: unknown): number {
  const number = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** Cuts halfway between neighbouring values, as near as can be to ranges of equal counts. */
export function cutsFor(values: readonly number[], ranges: number): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const gaps = [...sorted.keys()].filter((at) => at > 0 && sorted[at] !== sorted[at - 1]);
  const chosen = new Set<number>();
  for (let cut = 1; cut < Math.min(ranges, sorted.length) && gaps.length > 0; cut++) {
    const ideal = (cut * sorted.length) / Math.min(ranges, sorted.length);
    chosen.add(gaps.reduce((best, at) => (Math.abs(at - ideal) < Math.abs(best - ideal) ? at : best)));
  }
  return [...chosen].map((at) => ((sorted[at - 1] as number) + (sorted[at] as number)) / 2);
}
