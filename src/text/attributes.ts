import { ReparteeError } from '../errors.js';
import { isRecord } from '../record.js';
import { Multinomial, softmax } from './multinomial.js';

export type Attributes = Readonly<Record<string, unknown>>;
type ByClass = Record<string, number>;

export interface AttributeOptions {
  readonly categorical?: readonly string[];
  /** Names, or for each name its cut points or its number of ranges. Default: four ranges of about equal counts. */
  readonly numerical?: readonly string[] | Readonly<Record<string, number | readonly number[]>>;
  /** Added to every count. Default 1. */
  readonly smoothing?: number;
}

export interface AttributeReport {
  Class: string[];
  ClassProb: ByClass;
  /** The values seen, for each categorical attribute. */
  Category: Record<string, string[]>;
  /** By attribute, then value, then class: the chance of the value in the class. */
  CategoryProb: Record<string, Record<string, ByClass>>;
  /** For each numerical attribute. A range holds `from` and not `to`; `null` is an open end. */
  Range: Record<string, { from: number | null; to: number | null }[]>;
  /** By attribute, then in the order of `Range`, then class. */
  RangeProb: Record<string, ByClass[]>;
}

interface Predictor {
  readonly name: string;
  readonly counts: Multinomial;
  /** Absent for a categorical attribute. */
  readonly cuts?: readonly number[];
}

const RANGES = 4;

const refuse = (message: string): ReparteeError => new ReparteeError('ERR_ARGUMENT', message);
const isMissing = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || Number.isNaN(value);
const own = (attributes: Attributes, name: string): unknown =>
  Object.hasOwn(attributes, name) ? attributes[name] : undefined;
const byKey = <Value>(keys: Iterable<string>, value: (key: string) => Value): Record<string, Value> =>
  Object.fromEntries(Array.from(keys, (key) => [key, value(key)]));

/** A number, or text that spells one; otherwise NaN. */
export function toNumber(value: unknown): number {
  const number = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** Cuts halfway between neighbouring values, as near as can be to ranges of equal counts. */
function cutsFor(values: readonly number[], ranges: number): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const gaps = [...sorted.keys()].filter((at) => at > 0 && sorted[at] !== sorted[at - 1]);
  const chosen = new Set<number>();
  for (let cut = 1; cut < Math.min(ranges, sorted.length) && gaps.length > 0; cut++) {
    const ideal = (cut * sorted.length) / Math.min(ranges, sorted.length);
    chosen.add(gaps.reduce((best, at) => (Math.abs(at - ideal) < Math.abs(best - ideal) ? at : best)));
  }
  return [...chosen].map((at) => ((sorted[at - 1] as number) + (sorted[at] as number)) / 2);
}

/** Naive Bayes over categorical attributes, and numerical ones cut into ranges. A missing value counts for nothing. */
export class AttributeBayes {
  readonly #categorical: readonly string[];
  readonly #numerical: ReadonlyMap<string, number | readonly number[]>;
  readonly #smoothing: number;
  readonly #cases: [label: string, attributes: Attributes][] = [];
  readonly #classes = new Multinomial();
  #fitted: Predictor[] | undefined;

  constructor(options: AttributeOptions) {
    const { categorical = [], numerical = [], smoothing = 1, ...others } = options ?? {};
    const isNames = (list: unknown): list is string[] =>
      Array.isArray(list) && list.every((name) => typeof name === 'string');
    const [unknown] = Object.keys(others);
    if (unknown !== undefined)
      throw refuse(`There is no option "${unknown}". Use categorical, numerical and smoothing.`);
    if (!isNames(categorical)) throw refuse('"categorical" must be a list of names.');
    if (!isNames(numerical) && !isRecord(numerical)) throw refuse('"numerical" must be a list of names, or a map.');
    if (!(smoothing > 0 && smoothing < Infinity)) throw refuse('"smoothing" must be a number above 0.');
    this.#categorical = [...new Set(categorical)];
    this.#numerical = new Map(isNames(numerical) ? numerical.map((name) => [name, RANGES]) : Object.entries(numerical));
    this.#smoothing = smoothing;
    for (const [name, ranges] of this.#numerical) {
      const sound = Array.isArray(ranges)
        ? ranges.every(Number.isFinite)
        : Number.isInteger(ranges) && Number(ranges) > 0;
      if (!sound) throw refuse(`The attribute "${name}" needs a number of ranges, or a list of cut points.`);
      if (categorical.includes(name))
        throw refuse(`The attribute "${name}" is both categorical and numerical. Keep one.`);
    }
    if (categorical.length + this.#numerical.size === 0)
      throw refuse('Name some "categorical" or "numerical" attributes.');
  }

  learn(label: string, attributes: Attributes): this {
    this.#check(attributes);
    this.#cases.push([String(label), { ...attributes }]);
    this.#classes.learn(String(label), []);
    this.#fitted = undefined;
    return this;
  }

  /** Each class with its probability, best first. */
  classify(attributes: Attributes): { label: string; value: number }[] {
    this.#check(attributes);
    const labels = this.#labels();
    const known = this.#evidence(attributes);
    const scores = labels.map((label) =>
      known.reduce(
        (sum, [counts, key]) => sum + Math.log(counts.chance(label, key)),
        Math.log(this.#classes.prior(label)),
      ),
    );
    return softmax(scores)
      .map((value, index) => ({ label: labels[index] as string, value }))
      .sort((a, b) => b.value - a.value);
  }

  /**
   * How much likelier these attributes are in a class than in the average class, as log odds. A class that was never
   * seen with an attribute gains and loses nothing by it, and neither does any class by a value that cannot be read.
   */
  lift(label: string, attributes: Attributes): number {
    return this.#evidence(attributes).reduce((sum, [counts, key, mean]) => {
      return counts.prior(label) > 0 ? sum + Math.log(counts.chance(label, key) / mean()) : sum;
    }, 0);
  }

  report(): AttributeReport {
    const Class = this.#labels();
    const report: AttributeReport = {
      Class,
      ClassProb: byKey(Class, (label) => this.#classes.prior(label)),
      ...{ Category: {}, CategoryProb: {}, Range: {}, RangeProb: {} },
    };
    for (const { name, counts, cuts } of this.#predictors()) {
      const chances = (key: string): ByClass => byKey(Class, (label) => counts.chance(label, key));
      const keys = [...counts.vocabulary].sort();
      if (cuts) {
        const ranges = [null, ...cuts].map((from, index) => ({ from, to: cuts[index] ?? null }));
        report.Range = { ...report.Range, [name]: ranges };
        report.RangeProb = { ...report.RangeProb, [name]: ranges.map((_, index) => chances(String(index))) };
      } else {
        report.Category = { ...report.Category, [name]: keys };
        report.CategoryProb = { ...report.CategoryProb, [name]: byKey(keys, chances) };
      }
    }
    return report;
  }

  /** Sorted, so that the order of learning makes no difference. */
  #labels(): string[] {
    return this.#classes.labels.sort();
  }

  #check(attributes: Attributes): void {
    if (!isRecord(attributes)) throw refuse('The attributes must be an object.');
    for (const name of [...this.#categorical, ...this.#numerical.keys()]) {
      const value = own(attributes, name);
      const numerical = this.#numerical.has(name);
      if (isMissing(value) || (numerical ? !Number.isNaN(toNumber(value)) : typeof value !== 'object')) continue;
      throw refuse(
        `The attribute "${name}" must be ${numerical ? 'a number' : 'one value'}, and is ${JSON.stringify(value)}.`,
      );
    }
  }

  /** For each attribute with a value that learning has met: its counts, the value's key, and its mean chance. */
  #evidence(attributes: Attributes): [Multinomial, string, () => number][] {
    return this.#predictors().flatMap((predictor) => {
      const { counts } = predictor;
      const key = keyOf(predictor, attributes);
      if (key === undefined || !counts.vocabulary.has(key)) return [];
      const mean = (): number => {
        const { labels } = counts;
        return labels.reduce((sum, label) => sum + counts.chance(label, key), 0) / labels.length;
      };
      return [[counts, key, mean]];
    });
  }

  #predictors(): Predictor[] {
    return (this.#fitted ??= [...this.#categorical, ...this.#numerical.keys()].map((name) => this.#fit(name)));
  }

  #fit(name: string): Predictor {
    const ranges = this.#numerical.get(name);
    const numbers = (): number[] =>
      this.#cases.map(([, values]) => toNumber(own(values, name))).filter(Number.isFinite);
    const cuts =
      typeof ranges === 'number' ? cutsFor(numbers(), ranges) : ranges && [...new Set(ranges)].sort((a, b) => a - b);
    const predictor = { name, cuts, counts: new Multinomial(this.#smoothing) };
    // Every range counts as a possible value, also one that no case falls in.
    const empty = Array.from({ length: cuts ? cuts.length + 1 : 0 }, (_, index) => [String(index), 0] as const);
    for (const [label, attributes] of this.#cases) {
      const key = keyOf(predictor, attributes);
      if (key !== undefined) predictor.counts.learn(label, [...empty, [key, 1]]);
    }
    return predictor;
  }
}

/** The category, or the number of the range. */
function keyOf({ name, cuts }: Predictor, attributes: Attributes): string | undefined {
  const value = own(attributes, name);
  if (!cuts) return isMissing(value) || typeof value === 'object' ? undefined : String(value as string);
  const number = toNumber(value);
  return Number.isNaN(number) ? undefined : String(cuts.filter((cut) => cut <= number).length);
}
