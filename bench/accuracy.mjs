// Usage: npm run bench:accuracy -- <data folder> [contenders' names, or slots]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { openData } from './data.mjs';
import { printMachine, printTable } from './table.mjs';

const SETS = [
  ['clinc150: 5', 'clinc150/train-5', 'clinc150/test'],
  ['10', 'clinc150/train-10', 'clinc150/test'],
  ['all', 'clinc150/train', 'clinc150/test'],
  ['banking77: 5', 'banking77/train-5', 'banking77/test'],
  ['10', 'banking77/train-10', 'banking77/test'],
  ['all', 'banking77/train', 'banking77/test'],
  ['sofmattress', 'sofmattress/train', 'sofmattress/test'],
];
const SMALL = [
  ['1', 'clinc150/train-10', 1],
  ['2', 'clinc150/train-10', 2],
  ['5', 'clinc150/train-10', 5],
  ['20', 'clinc150/train-10', 20],
  ['20, with 5 examples', 'clinc150/train-5', 20],
  ['20, with 50', 'clinc150/train', 20, 50],
];
const SLOTS = [
  ['SNIPS, 70 examples', 82, 'snips', 'snips/train-70'],
  ['SNIPS, all', 94, 'snips', 'snips/train'],
  ['Restaurants-8k, built-in types, no examples', 86, 'restaurants', false],
  ['Restaurants-8k, trained, five slots', 92, 'restaurants', true],
];

const node = (script, ...args) =>
  execFileSync(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();

const floors = (right, rejected) => ({ right, rejected });
const EARLIER = [floors(85, 85), floors(85, 85), floors(85, 85)];
/** Each contender's classifier, and the figures that it must reach. With no keywords in the data, the default is naive-bayes. */
const CONTENDERS = {
  default: [() => null, { top: [80, 86, 92.5, 70, 80, 90.4, 78], small: [...EARLIER, floors(90, 90), floors(84, 90)] }],
  linear: [() => ({ use: 'linear' }), { top: [80, 86, 92.5, 70, 80, 90.5, 78], small: [...EARLIER, floors(85, 85)] }],
  semantic: [
    () => ({ use: 'semantic', model: node('../scripts/test-model.mjs') }),
    { top: [88, 92, 96, 77, 85, 93, 82], small: [...EARLIER, floors(93, 93), floors(90, 92)] },
  ],
  'no-meanings': [() => ({ use: 'naive-bayes', meanings: false }), {}],
  'NLP.js': [() => 'nlpjs', {}],
};

openData(
  'bench:accuracy',
  SETS.flatMap(([, ...files]) => files),
);
const [folder, ...chosen] = process.argv.slice(2);
const results = Object.entries(CONTENDERS)
  .filter(([name]) => chosen.length === 0 || chosen.includes(name))
  .map(([name, [classifier, least]]) => {
    console.error(`Measuring ${name}...`);
    const contender = JSON.stringify(classifier());
    const measure = (...test) => JSON.parse(node('accuracy/measure.mjs', folder, contender, JSON.stringify(test)));
    const sets = SETS.map(([, ...files]) => measure('wholeSet', ...files));
    return {
      name,
      least,
      sets,
      small: SMALL.map(([, ...bots]) => measure('small', ...bots)),
      firstDay: measure('firstDay'),
    };
  });

const floorsMet = [];
function figure(value, floor) {
  if (floor === undefined) return value?.toFixed(1) ?? '-';
  floorsMet.push(Number(value.toFixed(1)) >= floor);
  return `${value.toFixed(1)} (${floorsMet.at(-1) ? '≥' : 'MISSES'} ${floor})`;
}
const table = (title, head, cells) =>
  printTable(title, [['', ...head], ...results.map((result) => [result.name, ...cells(result)])]);
const bySet = (title, cell) =>
  table(
    title,
    SETS.map(([name]) => name),
    ({ sets, least }) => sets.map((set, at) => cell(set, least.top?.[at])),
  );

printMachine();
bySet('Top label right, in percent, by examples an intent (floors in brackets)', ({ top }, floor) =>
  figure(top, floor),
);
bySet(
  'At default settings: answered right / off-topic rejected',
  ({ right, rejected }) => `${figure(right)} / ${figure(rejected)}`,
);
table('AUROC', ['clinc150'], ({ sets }) => [sets[2].auroc.toFixed(3)]);
table(
  'Small bots by intents, with 10 examples each: answered right / off-topic rejected',
  SMALL.map(([name]) => name),
  ({ small, least }) =>
    small.map(
      ({ right, rejected }, at) =>
        `${figure(right, least.small?.[at]?.right)} / ${figure(rejected, least.small?.[at]?.rejected)}`,
    ),
);
table(
  'First-day bots (model-labelled)',
  ['Top label', 'Answered right', 'Answered wrong', 'Off-topic rejected'],
  ({ firstDay }) => ['top', 'right', 'wrong', 'rejected'].map((key) => figure(firstDay[key])),
);
if (chosen.length === 0 || chosen.includes('slots')) {
  const rows = SLOTS.map(([name, floor, ...test]) => {
    const { f1, seconds, microseconds } = JSON.parse(
      node('accuracy/measure.mjs', folder, 'null', JSON.stringify(test)),
    );
    return [name, figure(f1, floor), seconds.toFixed(1), microseconds.toFixed(0)];
  });
  printTable('Slots', [['', 'F1', 'Seconds to train', 'Microseconds a turn'], ...rows]);
}
bySet('Microseconds a message, on a first pass', ({ microseconds }) => microseconds.toFixed(0));
bySet('Seconds to train', ({ seconds }) => seconds.toFixed(2));
bySet('Peak memory of the process, in MB', ({ megabytes }) => megabytes.toFixed(0));
console.log(`${floorsMet.filter(Boolean).length} of ${floorsMet.length} floors met.`);
if (floorsMet.includes(false)) process.exitCode = 1;
