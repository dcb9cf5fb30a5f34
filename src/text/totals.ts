import type { FeatureVector, TrainingSet } from './features.js';

/**
 * Each feature's total in each intent that has it. Feature `f` owns the positions from `starts[f]` up to
 * `starts[f + 1]` of `intents` (ascending) and `values`.
 */
export interface FeatureTotals {
  readonly starts: Int32Array;
  readonly intents: Int32Array;
  readonly values: Float32Array;
}

const known = new WeakMap<TrainingSet, FeatureTotals>();

/** Adds up each intent's examples. The result is shared between callers: read it only. */
export function featureTotals(set: TrainingSet): FeatureTotals {
  let totals = known.get(set);
  if (!totals) {
    const scratch = new Float64Array(set.featureCount);
    const sums = set.examples.map((vectors) => add(vectors, scratch));
    known.set(set, (totals = byFeature(sums, set.featureCount)));
  }
  return totals;
}

function add(vectors: readonly FeatureVector[], scratch: Float64Array): FeatureVector {
  const met: number[] = [];
  for (const { ids, values } of vectors) {
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at]!;
      if (scratch[id] === 0) met.push(id);
      scratch[id]! += values[at]!;
    }
  }
  const values = new Float32Array(met.map((id) => scratch[id]!));
  for (const id of met) scratch[id] = 0;
  return { ids: new Int32Array(met), values };
}

function byFeature(sums: readonly FeatureVector[], featureCount: number): FeatureTotals {
  const starts = new Int32Array(featureCount + 1);
  for (const { ids } of sums) for (const id of ids) starts[id + 1]!++;
  for (let id = 0; id < featureCount; id++) starts[id + 1]! += starts[id]!;

  const free = starts.slice();
  const intents = new Int32Array(starts[featureCount]!);
  const values = new Float32Array(intents.length);
  sums.forEach((sum, intent) => {
    sum.ids.forEach((id, index) => {
      const at = free[id]!++;
      intents[at] = intent;
      values[at] = sum.values[index]!;
    });
  });
  return { starts, intents, values };
}
