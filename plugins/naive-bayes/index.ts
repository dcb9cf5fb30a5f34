import { bayesWeights, defineClassifier, learnFromExamples, SetupError } from 'repartee/plugin';
import { learnAttributes } from './attributes.js';

const DEFAULT_SMOOTHING = 0.03;

/** Learns each response from its `examples`. */
export const naiveBayes = defineClassifier({
  name: 'naive-bayes',
  threshold: 0.5,
  create(intents, options, host) {
    const { smoothing, attributes, meanings } = readOptions(options);
    return learnFromExamples(intents, host, {
      version: '1',
      meanings,
      train: (set) => ({ weights: bayesWeights(set, smoothing) }),
      prior: learnAttributes(intents, attributes, (message) => host.warn(message)),
    });
  },
});

function readOptions({
  smoothing = DEFAULT_SMOOTHING,
  attributes,
  meanings = true,
  ...others
}: Readonly<Record<string, unknown>>) {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new SetupError(
      `naive-bayes has no option ${JSON.stringify(unknown)}. Its options are "smoothing", "attributes" and "meanings".`,
    );
  }
  if (typeof smoothing !== 'number' || !(smoothing >= 1e-6 && smoothing <= 100)) {
    throw new SetupError(
      `The naive-bayes option "smoothing" must be a number from 0.000001 to 100, such as ${DEFAULT_SMOOTHING}.`,
    );
  }
  if (typeof meanings !== 'boolean') throw new SetupError('The naive-bayes option "meanings" must be true or false.');
  return { smoothing, attributes, meanings };
}
