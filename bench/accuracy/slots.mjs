// F1 of the values that a bot takes from a message.
import { readFileSync } from 'node:fs';
import { createBot } from '../../dist/src/index.js';
import { dataFolder } from '../data.mjs';

const MARK = /\[([^\]]*)\]\((\w+)\)/g;
const plain = (value) =>
  String(value)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const f1 = ({ right, given, wanted }) => (200 * right) / (given + wanted);
const tally = () => ({ right: 0, given: 0, wanted: 0 });

/** A bot an intent. A message that the default classifiers reject gives no values. */
export async function snips(_, read, trainFile, testFile = 'snips/test') {
  const [examples, test, counts] = [read(trainFile), read(testFile), tally()];
  let [training, tagging] = [0, 0];
  for (const name of new Set(test.map(({ intent }) => intent))) {
    const own = (rows) => rows.filter(({ intent }) => intent === name).map(({ text }) => text);
    let start = performance.now();
    const bot = await createBot({
      responses: [{ name, examples: own(examples) }],
    }).ready();
    training += performance.now() - start;
    for (const text of own(test)) {
      const wanted = [...text.matchAll(MARK)].map(([, value, slot]) => `${slot} ${plain(value)}`);
      start = performance.now();
      const { captures } = await bot.listen(text.replace(MARK, '$1'));
      tagging += performance.now() - start;
      const given = Object.entries(captures).map(([slot, value]) => `${slot} ${plain(value)}`);
      counts.wanted += wanted.length;
      counts.given += given.length;
      counts.right += given.filter((value) => wanted.includes(value)).length;
    }
  }
  return { f1: f1(counts), seconds: training / 1000, microseconds: (1000 * tagging) / test.length };
}

const TYPES = { date: 'date', time: 'time', people: 'number' };
const NAMES = ['first_name', 'last_name'];
const readLines = (name) =>
  readFileSync(`${dataFolder()}/restaurants8k/${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function markedUp({ text, spans }) {
  const inOrder = spans.toSorted((a, b) => b[1] - a[1]);
  return inOrder.reduce(
    (rest, [slot, start, end]) => `${rest.slice(0, start)}[${rest.slice(start, end)}](${slot})${rest.slice(end)}`,
    text,
  );
}

/** One form. Gives its variables after a message that answers the slot `asked`, or with none, that opens it. */
async function formOf(types, rows = []) {
  const examplesFor = (name) => rows.filter(({ asked }) => asked[0] === name).map(markedUp);
  const slotOf = (name, type) => ({
    type,
    ask: '?',
    when: `client.only == nil or client.only == '${name}'`,
    examples: examplesFor(name),
  });
  const slots = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, slotOf(name, type)]));
  const bot = await createBot({
    clock: () => Date.parse('2018-04-02T10:00Z'),
    classifiers: [],
    responses: [{ name: 'book', commands: '^', examples: examplesFor(undefined), next: 'form' }],
    chains: { form: { slots } },
  }).ready();
  return async (text, asked) => {
    await bot.reset();
    if (asked) await bot.trigger('book', { only: asked });
    return (await bot.listen(text)).vars;
  };
}

/** Without training, the two names are one slot. A span that our own type cannot read alone counts as missed. */
export async function restaurants(_, __, trained, split) {
  const all = readLines('train');
  const [examples, test] = split
    ? [all.filter((_, at) => at % 5), all.filter((_, at) => at % 5 === 0)]
    : [all, readLines('test')];
  const reader = await formOf(TYPES);
  const types = trained ? { ...TYPES, first_name: 'text', last_name: 'text' } : { ...TYPES, name: 'name' };
  const slotFor = (name) => (!trained && NAMES.includes(name) ? 'name' : name);
  const start = performance.now();
  const form = await formOf(types, trained ? examples : []);
  const seconds = (performance.now() - start) / 1000;
  const counts = Object.fromEntries(Object.keys(types).map((name) => [name, tally()]));
  let answering = 0;
  for (const { text, asked, spans } of test) {
    const start = performance.now();
    const vars = await form(text, slotFor(asked[0]));
    answering += performance.now() - start;
    for (const [name, count] of Object.entries(counts)) {
      const own = spans.filter(([slot]) => slotFor(slot) === name);
      const span = text.slice(Math.min(...own.map(([, from]) => from)), Math.max(...own.map(([, , to]) => to)));
      const meant = own.length === 0 ? undefined : name in TYPES ? (await reader(span, name))[name] : span;
      const eitherHalf =
        name === 'time' && !/[ap]\.?m|morning|noon|evening|night|\b(?:0\d|1[3-9]|2\d)\W?\d\d/i.test(span);
      const key = (value) => (eitherHalf ? `${parseInt(value) % 12}${value.slice(2)}` : plain(value));
      const right = meant !== undefined && vars[name] !== undefined && key(vars[name]) === key(meant);
      count.wanted += Number(own.length > 0);
      count.given += Number(vars[name] !== undefined);
      count.right += Number(right);
      if (split && process.env.SHOW && !right && (own.length || vars[name] !== undefined))
        console.error(name, '|', asked[0] ?? '', '|', text, '|', span, '=', meant, '|', vars[name]);
    }
  }
  const scores = Object.values(counts).map(f1);
  return {
    f1: scores.reduce((sum, score) => sum + score) / scores.length,
    scores,
    seconds,
    microseconds: (1000 * answering) / test.length,
  };
}
