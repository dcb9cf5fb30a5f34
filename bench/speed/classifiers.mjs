import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from '../table.mjs';
import { format, median, target } from './measure.mjs';

const CONTENDER = fileURLToPath(new URL('contender.mjs', import.meta.url));
const WARM_PASSES = 15;

/** How many times faster than NLP.js each must be. */
function targetsOf(set, name) {
  const turn = set === 'banking77' && name !== 'keywords' ? { cold: 2, warm: 4 } : { warm: 2 };
  return { ...turn, milliseconds: name === 'linear' ? 10 : undefined };
}

/** Sends a child a message, and gives its answer. */
const ask = (child, message) =>
  new Promise((resolve, reject) => {
    child.removeAllListeners('exit').once('exit', (code) => reject(new Error(`A contender ended with ${code}.`)));
    child.once('message', resolve).send(message);
  });

/** The contenders take turns with their warm passes, so that a slow spell of the machine falls on all of them. */
async function measure(names, data) {
  const runs = [];
  for (const name of names) {
    const child = fork(CONTENDER);
    runs.push({ name, child, passes: [], ...(await ask(child, { name, ...data })) });
  }
  for (let pass = 0; pass < WARM_PASSES; pass++) for (const run of runs) run.passes.push(await ask(run.child, 'pass'));
  for (const { child } of runs) child.kill();
  return runs.map((run) => ({ ...run, warm: median(run.passes) }));
}

export async function classifiers(read) {
  const tables = { milliseconds: [], cold: [], warm: [] };
  for (const set of ['banking77', 'clinc150']) {
    const data = { rows: read(`${set}/train`), messages: read(`${set}/test`).map(({ text }) => text) };
    const [theirs, ...all] = await measure(['NLP.js', 'default', 'linear', 'keywords'], data);
    for (const ours of all) {
      const { name } = ours;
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
