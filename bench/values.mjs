// Usage: npm run bench:values -- <data folder>
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createBot } from '../dist/src/index.js';
import { dataFolder, openData } from './data.mjs';
import { printMachine, printTable } from './table.mjs';

const Recognizers = createRequire(import.meta.url)('@microsoft/recognizers-text-suite');
const CULTURES = { en: 'en-us', es: 'es-es', fr: 'fr-fr', de: 'de-de', pt: 'pt-br', zh: 'zh-cn' };
const FLOORS = { number: [80, 5], date: [70, 5], time: [80, 5], boolean: [92, 1.5] };

const read = openData('bench:values', ['values/yes-no']);
const cases = [
  ...readFileSync(`${dataFolder()}/values/recognizers.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
  ...read('values/yes-no').map(({ text, value }) => ({
    type: 'boolean',
    language: 'en',
    now: '2026-03-04',
    text,
    values: [value === 'true'],
  })),
];

let now = 0;
const bots = new Map();

/** Each case is the answer to a form of one slot. The time is that of the whole turn. */
async function repartee({ type, language, text, now: when }) {
  const key = `${type} ${language}`;
  const chains = { form: { slots: { value: { type, ask: '?' } } } };
  if (!bots.has(key))
    bots.set(
      key,
      await createBot({
        language,
        classifiers: [],
        clock: () => now,
        responses: [{ name: 'ask', next: 'form' }],
        chains,
      }).ready(),
    );
  const bot = bots.get(key);
  now = Date.parse(when);
  await bot.reset();
  await bot.trigger('ask');
  return async () => (await bot.listen(text)).vars.value;
}

/** Its first result. Of a date's readings it gets the last, which is the coming one. */
function recognizers({ type, language, text, now: when }) {
  const culture = CULTURES[language];
  const first = (results) => results[0]?.resolution;
  const dateOrTime = () => {
    const values = first(
      Recognizers.recognizeDateTime(text, culture, 0, new Date(when.replace('Z', '')), false),
    )?.values;
    const value = values?.findLast((one) => one.type === type)?.value;
    return type === 'time' ? value?.slice(0, 5) : value;
  };
  const number = () => {
    const value = first(Recognizers.recognizeNumber(text, culture, 0, false))?.value;
    return value === undefined ? undefined : Number(String(value).replace(',', '.'));
  };
  const ask = { number, boolean: () => first(Recognizers.recognizeBoolean(text, culture))?.value }[type] ?? dateOrTime;
  return () => {
    try {
      return ask();
    } catch {
      // It has no model for some of these languages.
      return undefined;
    }
  };
}

const same = (a, b) => a === b || (typeof a === 'number' && Math.abs(a - b) <= 1e-9 * Math.abs(b));

/** The second pass is the one that is timed. */
async function measure(prepare, group) {
  for (const one of group) await (await prepare(one))();
  const counts = [0, 0, 0];
  let milliseconds = 0;
  for (const one of group) {
    const ask = await prepare(one);
    const start = performance.now();
    const got = await ask();
    milliseconds += performance.now() - start;
    counts[got === undefined ? 2 : one.values.some((value) => same(got, value)) ? 0 : 1]++;
  }
  return {
    shares: counts.map((count) => (100 * count) / group.length),
    microseconds: (1000 * milliseconds) / group.length,
  };
}

const rows = [];
for (const [type, [leastRight, mostWrong]] of Object.entries(FLOORS)) {
  for (const english of [true, false]) {
    const group = cases.filter((one) => one.type === type && (one.language === 'en') === english);
    if (group.length === 0) continue;
    const both = [await measure(repartee, group), await measure(recognizers, group)];
    const [right, wrong] = both[0].shares;
    const met = right >= leastRight && wrong <= mostWrong;
    if (!met) process.exitCode = 1;
    const cells = both.flatMap(({ shares, microseconds }) => [
      shares.map((share) => share.toFixed(1)).join(' / '),
      microseconds.toFixed(0),
    ]);
    rows.push([
      `${type}, ${english ? 'English' : 'others'}`,
      String(group.length),
      ...cells,
      `${met ? 'meets' : 'MISSES'} ${leastRight} / ${mostWrong}`,
    ]);
  }
}
printMachine();
printTable('Right / wrong / nothing, in percent, and microseconds a case', [
  ['', 'Cases', 'Repartee', 'µs', 'Recognizers-Text', 'µs', 'Floor'],
  ...rows,
]);
