import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from '../table.mjs';
import { format, target } from './measure.mjs';

const CONTENDER = fileURLToPath(new URL('contender.mjs', import.meta.url));

/** How many times faster than NLP.js each must be. */
function targetsOf(set, name) {
  const turn = set === 'banking77' && name !== 'keywords' ? { cold: 2, warm: 4 } : { warm: 2 };
  return { ...turn, milliseconds: name === 'linear' ? 10 : undefined };
}

export function classifiers(read) {
  const tables = { milliseconds: [], cold: [], warm: [] };
  for (const set of ['banking77', 'clinc150']) {
    const data = { rows: read(`${set}/train`), messages: read(`${set}/test`).map(({ text }) => text) };
    const measure = (name) =>
      JSON.parse(execFileSync(process.execPath, [CONTENDER], { input: JSON.stringify({ name, ...data }) }));
    const theirs = measure('NLP.js');
    for (const name of ['default', 'linear', 'keywords']) {
      const ours = measure(name);
      for (const [figure, table] of Object.entries(tables)) {
        if (name === 'keywords' && figure === 'milliseconds') continue;
        const [ratio, least] = [theirs[figure] / ours[figure], targetsOf(set, name)[figure]];
        const times = least ? target(ratio, { least }) : format(ratio);
        table.push([set, name, format(theirs[figure]), format(ours[figure]), times]);
      }
    }
  }
  const heading = ['Data', 'Classifier', 'NLP.js', 'Repartee', 'Times faster'];
  printTable('Load and train, with no cache, in ms', [heading, ...tables.milliseconds]);
  printTable('A turn answered by a classifier, on the first pass, in µs', [heading, ...tables.cold]);
  printTable('A turn answered by a classifier, once warm, in µs', [heading, ...tables.warm]);
}
