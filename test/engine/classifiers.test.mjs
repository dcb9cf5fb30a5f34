import path from 'node:path';
import { createBot, loadBot } from 'repartee';
import { defineClassifier } from 'repartee/plugin';
import { expect, test } from 'vitest';
import { heard, mistakesIn, talk } from '../support/bots.mjs';
import { run } from '../support/cli.mjs';
import { root, tempFolder } from '../support/files.mjs';

const plugin = (name, classify, threshold) => defineClassifier({ name, threshold, create: () => ({ classify }) });
const always = (name, label, value, threshold) => plugin(name, async () => [{ label, value }], threshold);
const responses = [
  { name: 'a', keywords: 'apple' },
  { name: 'b', when: 'client.vip' },
  { name: 'open', commands: '^open$', next: 'inner' },
  { name: 'help', anywhere: true },
];
const chains = { inner: [{ name: 'c' }] };

test('the first classifier to reach its threshold wins, and registered ones come last', async () => {
  const bot = createBot({ responses, chains, plugins: [always('timid', 'a', 0.7, 0.8)] }).use(
    always('bold', 'help', 0.6),
  );
  expect(await bot.listen('apple')).toMatchObject({ response: 'a', via: 'classifier', classifier: 'keywords' });
  expect(await bot.listen('pear')).toMatchObject({ response: 'help', classifier: 'bold', confidence: 0.6 });
  expect(await bot.classify('pear')).toEqual([
    { label: 'a', value: 0.7 },
    { label: 'help', value: 0.6 },
  ]);
});

test('`classifiers` places a plugin and sets its threshold', async () => {
  const classifiers = [{ use: 'mine', threshold: 0.1 }, 'keywords'];
  const bot = createBot({ responses, chains, classifiers }).use(always('mine', 'help', 0.2));
  expect((await bot.listen('apple')).classifier).toBe('mine');
});

test('only responses that can be reached, and whose condition holds, can win', async () => {
  const scores = ['c', 'b', 'a'].map((label, index) => ({ label, value: 0.9 - index / 10 }));
  const labels = [];
  const create = (intents) => {
    labels.push(intents.map(({ label }) => label));
    return { classify: () => scores };
  };
  const bot = createBot({ responses, chains, plugins: { name: 'mine', create } });
  expect((await bot.listen('x')).response).toBe('a');
  expect((await bot.listen('x', { vip: true })).response).toBe('b');
  await bot.listen('open');
  expect((await bot.listen('x')).response).toBe('c');
  expect(labels).toEqual([
    ['a', 'b', 'open', 'help'],
    ['c', 'help'],
  ]);
});

test.each([
  ['throws', plugin('bad', () => JSON.parse('{'))],
  ['hangs', plugin('bad', () => new Promise(() => {}))],
  ['returns nothing', plugin('bad', () => undefined)],
  ['returns NaN', always('bad', 'a', NaN)],
  ['returns 7', always('bad', 'a', 7)],
  ['cannot be created', { name: 'bad', create: () => Promise.reject(new Error('no model')) }],
  ['hangs when created', { name: 'bad', create: () => new Promise(() => {}) }],
])('a plugin that %s is reported and passed over', async (_, bad) => {
  const limits = { classifierTime: 20, setupTime: 20 };
  const bot = createBot({ responses, chains, limits, plugins: [bad, always('good', 'help', 1)] });
  const warnings = heard(bot, 'warning');
  expect((await bot.listen('x')).classifier).toBe('good');
  expect(warnings[0]).toMatchObject({ code: 'CLASSIFIER', message: expect.stringContaining('"bad"') });
});

test('a malformed plugin is refused when it is registered', () => {
  expect(() => createBot({ responses: [] }).use({ name: 'x' })).toThrow('create()');
});

test('`use` loads a file, and gives it typed options', async () => {
  const folder = tempFolder({
    'bot.yaml': 'classifiers: { use: ./mine.mjs, value: 0.75, code: 007 }\nresponses: { name: "007" }',
    'mine.mjs':
      "export default { name: 'mine', create: (_, o) => ({ classify: () => [{ label: o.code, value: o.value }] }) };",
  });
  const bot = await loadBot(path.join(folder, 'bot.yaml'));
  expect(await bot.listen('x')).toMatchObject({ response: '007', classifier: 'mine', confidence: 0.75 });
});

test('an unknown classifier or option stops the load, at its line', async () => {
  expect(await mistakesIn('responses: []\nclassifiers:\n  - use: naive-bays')).toEqual([
    '3:10 no classifier "naive-bays". Did you mean "naive-bayes"?',
  ]);
  expect(await mistakesIn('responses: []\nclassifiers:\n  - { use: keywords, stam: true }')).toEqual([
    expect.stringMatching(/^3:12 .*"stam"/),
  ]);
});

test('responses without names are not taken for those of another list', async () => {
  const bot = createBot({
    responses: [
      { keywords: 'hours', anywhere: true, say: 'Nine to five.' },
      { commands: 'delete', next: 'confirm' },
    ],
    chains: { confirm: [{ commands: '^yes', say: 'Deleted.' }] },
  });
  expect(await talk(bot, ['delete', 'your hours?'])).toEqual(['', 'Nine to five.']);
  expect((await bot.listen('yes')).response).toBe('confirm/response-1');
});

test('namesakes with different keywords are refused', async () => {
  const yaml = 'responses:\n  - { name: a, when: client.vip, keywords: apple }\n  - { name: a, keywords: pear }';
  expect(await mistakesIn(yaml)).toEqual([expect.stringMatching(/^3:26 responses of one name share their keywords/)]);
});

test('the classifiers of lists made at run time are closed when the lists are gone, and each once', () => {
  const script = `
    const closed = [];
    const create = ([{ label }], _, host) => ({ classify: () => (host, []), close: () => void closed.push(label) });
    const responses = [{ name: 'root', commands: 'go', action: () => [{ name: 'made', commands: 'never' }] }];
    const bot = require('repartee').createBot({ responses, classifiers: [], plugins: [{ name: 'p', create }] });
    (async () => {
      await bot.ready();
      for (let count = 0; count < 3; count++) await bot.listen('go'), await bot.listen('?'), await bot.reset();
      for (let tries = 0; closed.length < 2 && tries < 100; tries++) gc(), await new Promise((go) => setTimeout(go, 5));
      console.log(closed.slice(0, 2).join());
      await bot.close();
      console.log(closed.sort().join());
    })();`;
  const { stdout } = run(process.execPath, ['--expose-gc', '-e', script], { cwd: root });
  expect(stdout).toBe('made,made\nmade,made,made,root\n');
});

test('a turn, which asks only for the values that can win, agrees with the full ranking', async () => {
  const examples = { tea: ['a pot of green tea', 'some black tea'], cake: ['a slice of cake', 'some carrot cake'] };
  const bot = createBot({ responses: Object.entries(examples).map(([name, texts]) => ({ name, examples: texts })) });
  for (const text of ['green tea', 'carrot cake', 'some tea and a slice', 'a pot of paint and a brush']) {
    const scores = await bot.classify(text);
    expect(scores).toHaveLength(2);
    const { label, value } = scores[0].value >= 0.5 ? scores[0] : { label: 'commandNotFound', value: 0 };
    expect(await bot.listen(text)).toMatchObject({ response: label, confidence: value });
  }
});
