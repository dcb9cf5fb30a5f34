import { AttributeBayes, SetupError, type AttributeOptions, type ClassifyContext, type Intent } from 'repartee/plugin';

/** Low, so that the two or three examples an author writes can outweigh a small difference in wording. */
const SMOOTHING = 0.03;

type Prior = (label: string, context: ClassifyContext) => number;

/** Learns from the examples' attributes how the named fields of `client` speak for each response. */
export function learnAttributes(
  intents: readonly Intent[],
  option: unknown,
  warn: (message: string) => void,
): Prior | undefined {
  const cases = intents.flatMap(({ label, attributes = [] }) => attributes.map((values) => ({ label, values })));
  if (option === undefined) {
    if (cases.length > 0)
      warn('some examples have attributes, which count only if the option "attributes" names them.');
    return undefined;
  }
  try {
    const options = optionsOf(
      option,
      cases.map(({ values }) => values),
    );
    const model = new AttributeBayes({ smoothing: SMOOTHING, ...options });
    const { categorical = [], numerical = [] } = options;
    const named = new Set([...categorical, ...(numerical instanceof Array ? numerical : Object.keys(numerical))]);
    for (const name of new Set(cases.flatMap(({ values }) => Object.keys(values)))) {
      if (!named.has(name)) warn(`examples have the attribute "${name}", which the option "attributes" does not name.`);
    }
    for (const { label, values } of cases) model.learn(label, values);
    return cases.length > 0 ? (label, { client }) => model.lift(label, client) : undefined;
  } catch (error) {
    throw new SetupError(`The naive-bayes option "attributes": ${(error as Error).message}`);
  }
}

/** Of a plain list of names, those whose values are all numbers are numerical. */
function optionsOf(option: unknown, cases: readonly Readonly<Record<string, unknown>>[]): AttributeOptions {
  if (typeof option === 'object' && option !== null && !Array.isArray(option)) return option;
  const names = [option].flat() as string[];
  const isNumerical = (name: string): boolean => {
    const values = cases.map((values) => values[name]).filter((value) => (value ?? '') !== '');
    return values.length > 0 && values.every((value) => typeof value === 'number');
  };
  return { categorical: names.filter((name) => !isNumerical(name)), numerical: names.filter(isNumerical) };
}
