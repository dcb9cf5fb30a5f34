import { ReparteeError } from '../../errors.js';
import { isRecord } from '../../record.js';

export interface AttributeOptions {
  readonly categorical?: readonly string[];
  /** Names, or for each name its cut points or its number of ranges. Default: four ranges of about equal counts. */
  readonly numerical?: readonly string[] | Readonly<Record<string, number | readonly number[]>>;
  /** Added to every count. Default 1. */
  readonly smoothing?: number;
}

export interface Settings {
  readonly categorical: readonly string[];
  readonly numerical: ReadonlyMap<string, number | readonly number[]>;
  readonly smoothing: number;
}

const RANGES = 4;

export const refuse = (message: string): ReparteeError => new ReparteeError('ERR_ARGUMENT', message);

export function readOptions(options: AttributeOptions): Settings {
  const { categorical = [], numerical = [], smoothing = 1, ...others } = options ?? {};
  const isNames = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((name) => typeof name === 'string');
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw refuse(`There is no option "${unknown}". Use categorical, numerical and smoothing.`);
  if (!isNames(categorical)) throw refuse('"categorical" must be a list of names.');
  if (!isNames(numerical) && !isRecord(numerical)) throw refuse('"numerical" must be a list of names, or a map.');
  if (!(smoothing > 0 && smoothing < Infinity)) throw refuse('"smoothing" must be a number above 0.');
  const ranged = new Map(isNames(numerical) ? numerical.map((name) => [name, RANGES]) : Object.entries(numerical));
  for (const [name, ranges] of ranged) {
    const sound = Array.isArray(ranges)
      ? ranges.every(Number.isFinite)
      : Number.isInteger(ranges) && Number(ranges) > 0;
    if (!sound) throw refuse(`The attribute "${name}" needs a number of ranges, or a list of cut points.`);
    if (categorical.includes(name))
      throw refuse(`The attribute "${name}" is both categorical and numerical. Keep one.`);
  }
  if (categorical.length + ranged.size === 0) throw refuse('Name some "categorical" or "numerical" attributes.');
  return { categorical: [...new Set(categorical)], numerical: ranged, smoothing };
}
