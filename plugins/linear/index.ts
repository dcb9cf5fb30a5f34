import { defineClassifier, learnFromExamples, SetupError } from 'repartee/plugin';
import { LOSSES } from './losses.js';
import { train } from './model.js';

/** Learns from `examples` what sets each response apart from the others. */
export const linear = defineClassifier({
  name: 'linear',
  threshold: 0.5,
  create(intents, options, host) {
    const { loss, meanings } = readOptions(options);
    return learnFromExamples(intents, host, {
      version: '3',
      meanings,
      train: (set, progress) => train(set, loss, progress),
    });
  },
});

function readOptions({ loss = 'hinge', meanings = true, ...others }: Readonly<Record<string, unknown>>) {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new SetupError(`linear has no option ${JSON.stringify(unknown)}. Its options are "loss" and "meanings".`);
  }
  if (loss !== 'hinge' && loss !== 'logistic') {
    throw new SetupError('The linear option "loss" must be "hinge" or "logistic".');
  }
  if (typeof meanings !== 'boolean') throw new SetupError('The linear option "meanings" must be true or false.');
  return { loss: LOSSES[loss], meanings };
}
