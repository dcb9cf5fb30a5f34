import { nlpjs, repartee } from './contenders.mjs';
import { inScope, offTopic, openData, smallBots } from './data.mjs';
import { printMachine, printTable } from './table.mjs';

const SETS = [
  ['clinc150', 'clinc150/train', 'clinc150/test'],
  ['10 examples', 'clinc150/train-10', 'clinc150/test'],
  ['banking77', 'banking77/train', 'banking77/test'],
  ['10 examples', 'banking77/train-10', 'banking77/test'],
  ['sofmattress', 'sofmattress/train', 'sofmattress/test'],
];
const SIZES = [1, 2, 5, 20];
const SMALL_OFF_TOPIC = 200;

const LINEAR_FLOORS = { top: [92.5, 82, 90.5, 75.5, 75], small: 85, auroc: 0.96 };
const CONTENDERS = [
  ['linear', repartee({ use: 'linear' }), LINEAR_FLOORS],
  ['linear, logistic', repartee({ use: 'linear', loss: 'logistic' }), {}],
  // With no keywords in the data, the default classifiers answer as naive-bayes does.
  ['naive-bayes (default)', repartee(), { top: [89.5, undefined, 87.5], small: 85, auroc: 0.96 }],
  ['NLP.js 4.27', nlpjs, {}],
];

const read = openData(
  'bench:accuracy',
  SETS.flatMap(([, ...files]) => files),
);
const floorsMet = [];

function figure(value, floor, digits = 1) {
  if (floor === undefined) return value.toFixed(digits);
  floorsMet.push(value >= floor);
  return `${value.toFixed(digits)} (${value >= floor ? '≥' : 'MISSES'} ${floor})`;
}

async function ask(question, rows) {
  const results = [];
  for (const { text, intent } of rows) results.push({ intent, got: await question(text) });
  return results;
}

const percent = (list, holds) => (100 * list.filter(holds).length) / list.length;
const answeredRight = (answers) => percent(inScope(answers), ({ intent, got }) => got === intent);
const rejected = (answers) => percent(offTopic(answers), ({ got }) => got === undefined);

/** The chance that an in-scope message gets a higher value than an off-topic one. A tie counts half. */
function auroc(guesses) {
  const [highs, lows] = [inScope(guesses), offTopic(guesses)].map((list) => list.map(({ got }) => got?.value ?? 0));
  let wins = 0;
  for (const high of highs) for (const low of lows) wins += (1 + Math.sign(high - low)) / 2;
  return wins / highs.length / lows.length;
}

async function measureSets(train, floors) {
  const top = [];
  const full = new Map();
  for (const [at, [name, trainFile, testFile]] of SETS.entries()) {
    const bot = await train(read(trainFile));
    const test = read(testFile);
    const guesses = await ask(bot.best, test);
    const right = percent(inScope(guesses), ({ intent, got }) => got?.label === intent);
    top.push(figure(right, floors.top?.[at]));
    if (trainFile.endsWith('/train')) full.set(name, { guesses, answers: await ask(bot.answer, test) });
  }
  const both = ({ answers }) => `${figure(answeredRight(answers))} / ${figure(rejected(answers))}`;
  const large = [
    figure(auroc(full.get('clinc150').guesses), floors.auroc, 3),
    both(full.get('clinc150')),
    figure(answeredRight(full.get('banking77').answers)),
    both(full.get('sofmattress')),
  ];
  return { top, large };
}

async function measureSmallBots(train, floor) {
  const [examples, test] = [read('clinc150/train-10'), read('clinc150/test')];
  const strangers = offTopic(test).slice(0, SMALL_OFF_TOPIC);
  const cells = [];
  for (const size of SIZES) {
    const answers = [];
    for (const intents of smallBots(examples, size)) {
      const own = (rows) => rows.filter(({ intent }) => intents.has(intent));
      const bot = await train(own(examples));
      answers.push(...(await ask(bot.answer, [...own(test), ...strangers])));
    }
    cells.push(`${figure(answeredRight(answers), floor)} / ${figure(rejected(answers), floor)}`);
  }
  return cells;
}

const results = [];
for (const [name, train, floors] of CONTENDERS) {
  console.error(`Measuring ${name}...`);
  results.push({ name, ...(await measureSets(train, floors)), small: await measureSmallBots(train, floors.small) });
}

const rowsOf = (key) => results.map((result) => [result.name, ...result[key]]);
printMachine();
printTable('Top label right on in-scope messages, in percent (floors in brackets)', [
  ['', ...SETS.map(([name]) => name)],
  ...rowsOf('top'),
]);
printTable('Small bots at default settings: answered right / off-topic rejected', [
  ['Intents', ...SIZES.map(String)],
  ...rowsOf('small'),
]);
printTable('Whole sets at default settings: answered right / off-topic rejected', [
  ['', 'clinc150 AUROC', 'clinc150', 'banking77', 'sofmattress'],
  ...rowsOf('large'),
]);
console.log(`${floorsMet.filter(Boolean).length} of ${floorsMet.length} floors met.`);
if (floorsMet.includes(false)) process.exitCode = 1;
