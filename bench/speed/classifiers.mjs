import { nlpjs, repartee } from '../contenders.mjs';
import { printTable } from '../table.mjs';
import { format, perMessage, target, timed } from './measure.mjs';

export async function classifiers(read) {
  const training = [];
  const turns = [];
  for (const set of ['banking77', 'clinc150']) {
    const rows = read(`${set}/train`);
    const messages = read(`${set}/test`).map(({ text }) => text);
    const peer = await timed(() => nlpjs(rows));
    const theirs = await perMessage(peer.result.answer, messages, 1);
    for (const use of ['linear', 'naive-bayes', 'keywords']) {
      const { result, milliseconds } = await timed(() => repartee({ use })(rows));
      const { warm } = await perMessage(result.answer, messages, 3);
      const ratio = peer.milliseconds / milliseconds;
      const times = use === 'linear' ? target(ratio, { least: 10 }) : format(ratio);
      if (use !== 'keywords') training.push([set, use, format(peer.milliseconds), format(milliseconds), times]);
      turns.push([set, use, format(theirs.warm), format(warm), target(theirs.warm / warm, { least: 2 })]);
    }
  }
  const heading = ['Data', 'Classifier', 'NLP.js', 'Repartee', 'Times faster'];
  printTable('Load and train, with no cache, in ms', [heading, ...training]);
  printTable('A turn answered by a classifier, in µs', [heading, ...turns]);
}
