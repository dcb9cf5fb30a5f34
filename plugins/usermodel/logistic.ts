import { isMap, isNumbers, namesIn, readData, refuse } from './data-file.js';

export interface Logistic {
  readonly intercept: number;
  readonly weights: ReadonlyMap<string, number>;
}

export function readLogistic(path: string): Logistic {
  const { file, data } = readData(path);
  if (!isMap(data)) throw refuse(file, 'it must hold { names, weights, intercept }.');
  const names = namesIn(file, data.names);
  const { weights, intercept } = data;
  if (names.includes('0')) throw refuse(file, 'the name "0" stands for the intercept. Rename that feature.');
  if (!isNumbers(weights) || weights.length !== names.length) {
    throw refuse(file, `"weights" must be ${names.length} finite numbers, one for each name.`);
  }
  if (!Number.isFinite(intercept)) throw refuse(file, '"intercept" must be a finite number.');
  return { intercept: intercept as number, weights: new Map(names.map((name, at) => [name, weights[at] as number])) };
}

export function scoreLogistic({ intercept, weights }: Logistic, valueOf: (feature: string) => number): number {
  let sum = intercept;
  for (const [feature, weight] of weights) sum += weight * valueOf(feature);
  return 1 / (1 + Math.exp(-sum));
}
