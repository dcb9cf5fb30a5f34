import { isRecord } from '../../record.js';
import { Multinomial, softmax } from '../multinomial.js';
import { readOptions, refuse, type AttributeOptions } from './options.js';
import { cutsFor, toNumber } from './ranges.js';

export type Attributes = Readonly<Record<string, unknown>>;
type ByClass = Record<string, number>;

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

const isMissing = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || Number.isNaN(value);
const isScalar = (value: unknown): value is string | number | boolean | bigint =>
  ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
const own = (attributes: Attributes, name: string): unknown =>
  Object.hasOwn(attributes, name) ? attributes[name] : undefined;
const byKey = <Value>(keys: Iterable<string>, value: (key: string) => Value): Record<string, Value> =>
  Object.fromEntries(Array.from(keys, (key) => [key, value(key)]));

/** Naive Bayes over categorical attributes, and numerical ones cut into ranges. A missing value counts for nothing. */
export class AttributeBayes {
  readonly #categorical: readonly string[];
  readonly #numerical: ReadonlyMap<string, number | readonly number[]>;
  readonly #smoothing: number;
  readonly #cases: [label: string, attributes: Attributes][] = [];
  readonly #classes = new Multinomial();
  #fitted: Predictor[] | undefined;

  constructor(options: AttributeOptions) {
    const { categorical, numerical, smoothing } = readOptions(options);
    this.#categorical = categorical;
    this.#numerical = numerical;
    this.#smoothing = smoothing;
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
      if (isMissing(value) || (numerical ? !Number.isNaN(toNumber(value)) : isScalar(value))) continue;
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
  if (!cuts) return isMissing(value) || !isScalar(value) ? undefined : String(value);
  const number = toNumber(value);
  return Number.isNaN(number) ? undefined : String(cuts.filter((cut) => cut <= number).length);
}
