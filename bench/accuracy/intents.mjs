// One contender on one kind of test. Each runs in a process of its own, so that its memory can be read.
import { readdirSync } from 'node:fs';
import { inScope, offTopic, readRows, smallBots } from '../data.mjs';

const SMALL_OFF_TOPIC = 200;
const FIRST_DAY = new URL('../first-day/', import.meta.url);

async function ask(question, rows) {
  const results = [];
  for (const { text, intent } of rows) results.push({ intent, got: await question(text) });
  return results;
}

const percent = (list, holds) => (list.length > 0 ? (100 * list.filter(holds).length) / list.length : null);
const topRight = (guesses) => percent(inScope(guesses), ({ intent, got }) => got?.label === intent);
const outcomes = (answers) => ({
  right: percent(inScope(answers), ({ intent, got }) => got === intent),
  wrong: percent(inScope(answers), ({ intent, got }) => got !== undefined && got !== intent),
  rejected: percent(offTopic(answers), ({ got }) => got === undefined),
});

/** The chance that an in-scope message gets a higher value than an off-topic one. A tie counts half. */
function auroc(guesses) {
  const [highs, lows] = [inScope(guesses), offTopic(guesses)].map((list) => list.map(({ got }) => got?.value ?? 0));
  let wins = 0;
  for (const high of highs) for (const low of lows) wins += (1 + Math.sign(high - low)) / 2;
  return wins / highs.length / lows.length;
}

export async function wholeSet(train, read, trainFile, testFile) {
  const [examples, test] = [read(trainFile), read(testFile)];
  const start = performance.now();
  const bot = await train(examples);
  const trained = performance.now();
  const answers = await ask(bot.answer, test);
  const microseconds = (1000 * (performance.now() - trained)) / test.length;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const guesses = await ask(bot.best, test);
  return {
    top: topRight(guesses),
    auroc: auroc(guesses),
    ...outcomes(answers),
    seconds: (trained - start) / 1000,
    microseconds,
    megabytes,
  };
}

function firstOfEach(rows, most) {
  const counts = new Map();
  return rows.filter(({ intent }) => counts.set(intent, (counts.get(intent) ?? 0) + 1).get(intent) <= most);
}

export async function small(train, read, trainFile, size, most = Infinity) {
  const [examples, test] = [read(trainFile), read('clinc150/test')];
  const strangers = offTopic(test).slice(0, SMALL_OFF_TOPIC);
  const answers = [];
  for (const intents of smallBots(examples, size)) {
    const own = (rows) => rows.filter(({ intent }) => intents.has(intent));
    const bot = await train(firstOfEach(own(examples), most));
    answers.push(...(await ask(bot.answer, [...own(test), ...strangers])));
  }
  return outcomes(answers);
}

export async function firstDay(train) {
  const [guesses, answers] = [[], []];
  for (const folder of readdirSync(FIRST_DAY).filter((name) => !name.includes('.'))) {
    const rows = (name) => readRows(new URL(`${folder}/${name}.csv`, FIRST_DAY));
    const bot = await train(rows('train'));
    guesses.push(...(await ask(bot.best, rows('test'))));
    answers.push(...(await ask(bot.answer, rows('test'))));
  }
  return { top: topRight(guesses), ...outcomes(answers) };
}
