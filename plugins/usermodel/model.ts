import { join } from 'node:path';
import { softmax } from 'repartee/plugin';
import { isMap, isNumbers, namesIn, readData, refuse } from './data-file.js';

/** The newest `version` of `prior` that can be read. Files from elsewhere have none. */
export const FORMAT_VERSION = 1;

export interface Prior {
  names: string[];
  priors: number[];
}

/** Each stem's log probability in each class, as it is stored. Read it with `rowOf`. */
export type Matrix = Record<string, number[]>;

export interface TopicModel extends Prior {
  readonly matrix: Matrix;
}

const areLogs = (numbers: readonly number[]): boolean => numbers.every((number) => number <= 0);
const notLogs = (file: string, name: string): Error =>
  refuse(file, `${name} holds a number above 0, which no log probability is. Check for lost minus signs.`);

export function readPrior(folder: string): Prior {
  const { file, data } = readData(join(folder, 'prior'));
  if (!isMap(data)) throw refuse(file, 'it must hold { names, priors }.');
  if (typeof data.version === 'number' && data.version > FORMAT_VERSION) {
    throw refuse(file, `it has version ${data.version}, and this release reads ${FORMAT_VERSION}. Upgrade Repartee.`);
  }
  const names = namesIn(file, data.names);
  const { priors } = data;
  if (names.length === 0) throw refuse(file, '"names" is empty. A model needs classes.');
  if (!isNumbers(priors) || priors.length !== names.length) {
    throw refuse(file, `"priors" must be ${names.length} finite numbers, one for each name.`);
  }
  if (!areLogs(priors)) throw notLogs(file, '"priors"');
  return { names, priors };
}

export function readModel(folder: string): TopicModel {
  const prior = readPrior(folder);
  const { file, data } = readData(join(folder, 'logPwGc'));
  if (!isMap(data) || Object.keys(data).length === 0) throw refuse(file, 'it must map stems to rows of numbers.');
  for (const [stem, row] of Object.entries(data)) {
    const name = (): string => `the row of ${JSON.stringify(stem)}`;
    if (!isNumbers(row) || row.length !== prior.names.length) {
      const why = `must be ${prior.names.length} finite numbers, one for each class of prior`;
      throw refuse(file, `${name()} ${why}. Take both files from the same training.`);
    }
    if (!areLogs(row)) throw notLogs(file, name());
  }
  return { ...prior, matrix: data as Matrix };
}

export const rowOf = (matrix: Matrix, stem: string): number[] | undefined =>
  Object.hasOwn(matrix, stem) ? matrix[stem] : undefined;

export function sumRows(rows: readonly (readonly number[])[]): number[] {
  return (rows[0] ?? []).map((_, column) => rows.reduce((sum, row) => sum + (row[column] ?? 0), 0));
}

/** Each class's probability. Unknown stems are skipped. */
export function probabilities(stems: readonly string[], matrix: Matrix, priors: readonly number[]): number[] {
  return softmax(sumRows([priors, ...stems.map((stem) => rowOf(matrix, stem) ?? [])]));
}
