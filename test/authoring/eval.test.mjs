import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { loadBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { root, tempFolder, writeFiles } from '../support/files.mjs';

const csv = (byIntent) =>
  `text,intent\n${Object.entries(byIntent)
    .flatMap(([intent, texts]) => texts.map((text) => `${text},${intent}\n`))
    .join('')}`;

const run = (cwd, args) => runCli(['eval', ...args.split(' ').filter(Boolean)], { cwd });

function report(cwd, args) {
  const { status, stdout, stderr } = run(cwd, `${args} --json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('figures', () => {
  // Each message spells out its own score, so every figure below can be counted by eye.
  const inScope = { a: ['a 0.9', 'a 0.7', 'b 0.8', 'a 0.3'], b: ['b 0.9', 'b 0.65', 'a 0.2'], c: ['c 0.95'] };
  const folder = tempFolder({
    'echo.mjs': `export default { name: 'echo', create: () => ({ async classify(text) {
      const [label, value] = text.split(' ');
      return value ? [{ label, value: Number(value) }] : [];
    } }) };`,
    'responses.yaml': 'responses: [{ name: a }, { name: b }, { name: c }]\n',
    'bot.yaml': 'include: responses.yaml\nclassifiers: [{ use: ./echo.mjs, depth: 3 }, keywords]\n',
    'test.csv': csv({ ...inScope, oos: ['a 0.55', 'b 0.1'], commandNotFound: ['nothing'] }),
    'in-scope.csv': csv(inScope),
    'off-topic.csv': csv({ oos: ['a 0.55', 'b 0.1'] }),
  });

  test('a bot that answers little is told to add examples, and not to raise its threshold', () => {
    const weak = { a: ['a 0.9', 'a 0.1', 'a 0.1'], b: ['b 0.1', 'b 0.1'] };
    writeFiles(folder, { 'weak.csv': csv(weak), 'weak-oos.csv': csv({ ...weak, oos: ['a 0.6'] }) });
    for (const file of ['weak.csv', 'weak-oos.csv']) {
      const { thresholds, needExamples } = report(folder, `bot.yaml --test ${file}`);
      expect(thresholds.recommendation.threshold).toBeLessThanOrEqual(0.5);
      expect(needExamples.map(({ intent }) => intent)).toEqual(['b', 'a']);
    }
    expect(run(folder, 'bot.yaml --test weak.csv').stdout).toMatch(/Add examples.*"b", "a"\.\nThe semantic classifier/);
  });

  test('match a count by eye', () => {
    const result = report(folder, 'bot.yaml --test test.csv');
    expect(result).toMatchObject({
      version: 1,
      counts: { inScope: 8, offTopic: 3 },
      topLabelAccuracy: 6 / 8,
      accuracy: 5 / 8,
      wrong: 1 / 8,
      rejected: 2 / 8,
      offTopicRecall: 2 / 3,
      intents: [
        { intent: 'a', messages: 4, precision: 2 / 3, recall: 2 / 4, f1: 4 / 7 },
        { intent: 'b', messages: 3, precision: 2 / 3, recall: 2 / 3, f1: 2 / 3 },
        { intent: 'c', messages: 1, precision: 1, recall: 1, f1: 1 },
      ],
      confusions: [
        { expected: 'a', got: 'b', messages: ['b 0.8'] },
        { expected: 'a', got: 'commandNotFound', messages: ['a 0.3'] },
        { expected: 'b', got: 'commandNotFound', messages: ['a 0.2'] },
        { expected: 'commandNotFound', got: 'a', messages: ['a 0.55'] },
      ],
    });
    expect(result.macroF1).toBeCloseTo(47 / 63, 12);
    expect(result.thresholds.rows).toContainEqual({
      threshold: 0.7,
      accuracy: 4 / 8,
      wrong: 1 / 8,
      rejected: 3 / 8,
      offTopicRecall: 1,
    });
  });

  test('the recommended YAML keeps the options and gives the promised figures', () => {
    const { threshold, yaml } = report(folder, 'bot.yaml --test test.csv').thresholds.recommendation;
    expect(threshold).toBe(0.6);
    expect(yaml).toContain('depth: 3');
    writeFiles(folder, { 'tuned.yaml': `include: responses.yaml\n${yaml}` });
    expect(report(folder, 'tuned.yaml --test test.csv')).toMatchObject({ accuracy: 5 / 8, offTopicRecall: 1 });
  });

  test('without off-topic messages, only the cost of a threshold is claimed', () => {
    const result = report(folder, 'bot.yaml --test in-scope.csv');
    expect(result.offTopicRecall).toBeNull();
    expect(result.thresholds.recommendation).toMatchObject({ threshold: 0.65, basis: 'in-scope-only' });
    expect(run(folder, 'bot.yaml --test in-scope.csv').stdout).toContain('rejection was not measured');
  });

  test('without in-scope messages there is no accuracy, and no minimum is met', () => {
    const result = report(folder, 'bot.yaml --test off-topic.csv');
    expect(result).toMatchObject({ accuracy: null, offTopicRecall: 0.5, thresholds: { recommendation: null } });
    expect(run(folder, 'bot.yaml --test off-topic.csv --min-accuracy 0').status).toBe(1);
  });

  test.each([
    [0, 'bot.yaml --test test.csv --min-accuracy 62.5%', ''],
    [1, 'bot.yaml --test test.csv --min-accuracy 0.63', 'accuracy is 62.5%'],
    [1, 'bot.yaml --test missing.csv', 'missing.csv'],
    [1, 'bot.yaml', 'Nothing to cross-validate'],
    [2, '', 'nothing to evaluate'],
    [2, '--test test.csv', 'nothing to evaluate'],
    [2, 'bot.yaml --folds 1', '2 or more'],
    [2, 'bot.yaml --folds 3 --test test.csv', 'cannot be used with'],
    [2, 'bot.yaml --min-accuracy 90', '90%'],
    [2, 'bot.yaml --html bot.yaml', '.html'],
    [2, '--train test.csv --classifier liner', 'Did you mean "linear"?'],
  ])('exits with %i for "%s"', (code, args, message) => {
    const { status, stderr } = run(folder, args);
    expect(stderr).toContain(message);
    expect(status).toBe(code);
  });
});

describe('a bot with a test file', () => {
  test('is answered as listen answers it', async () => {
    const shop = path.join(root, 'conversations/shop');
    const actions = await import(path.join(shop, 'actions.mjs'));
    const bot = await loadBot(shop, { actions: { ...actions, ...actions.actions }, cache: false });
    const texts = [
      'hello',
      'help',
      'my parcel is smashed',
      'do you post abroad',
      'who won the cup',
      'zzz',
      'send it back',
    ];
    const turns = await Promise.all(texts.map((text, userId) => bot.listen(text, { userId })));
    expect(new Set(turns.map(({ via }) => via)).size).toBeGreaterThan(2);
    const rows = texts.map((text, index) => ({ text, intent: turns[index].path[0] }));
    const folder = tempFolder({ 'test.json': JSON.stringify(rows) });
    expect(report(folder, `${shop} --test test.json`)).toMatchObject({ accuracy: 1, confusions: [] });
  });

  test('checks conditions, runs no action, and reports unknown labels and leaks', () => {
    const folder = tempFolder({
      'bot.yaml': `responses:
        - { name: member, commands: hi, keywords: [price], when: vars.member }
        - { name: hello, commands: hi, action: fail }
        - { name: price, keywords: [price], examples: [price] }`,
      'actions.mjs': 'export function fail() { process.exit(9); }',
      'test.csv': csv({ hello: ['hi'], price: ['Price?'], constructor: ['zzz'] }),
    });
    const result = report(folder, 'bot.yaml --test test.csv -m actions.mjs');
    expect(result).toMatchObject({ accuracy: 2 / 3, unknownLabels: ['constructor'], untestedIntents: ['member'] });
    expect(result.notes).toContainEqual(expect.stringMatching(/also examples.*1 of 3/));
  });

  test('points out labels that look alike', () => {
    const folder = tempFolder({ 'data.csv': csv({ hours: ['one'], 'Hours.': ['two'], refund: ['three'] }) });
    const { notes } = report(folder, '--train data.csv --test data.csv');
    expect(notes).toContain('These labels look alike, but count as different intents: "Hours.", "hours".');
  });

  test('names a failing classifier once', () => {
    const folder = tempFolder({
      'bad.mjs': `export default { name: 'bad', create: () => ({ classify() { throw new Error('no model'); } }) };`,
      'data.csv': csv({ a: ['one', 'two'] }),
    });
    const { notes } = report(folder, '--train data.csv --test data.csv -m bad.mjs --classifier bad');
    expect(notes.filter((note) => note.includes('no model'))).toHaveLength(1);
  });
});

describe('cross-validation', () => {
  const numbered = (word, count) => Array.from({ length: count }, (_, index) => `${word} ${index}`);

  test('is stratified, keeps duplicates together, and always trains on a lone example', () => {
    const folder = tempFolder({
      'spy.mjs': `export default { name: 'spy', create(intents) {
        const plain = (text) => text.toLowerCase().replace('!', '');
        const taught = (label) => new Set(intents.find((one) => one.label === label).examples.map(plain));
        console.log(taught('a').size, taught('b').size, taught('lone').size);
        return { classify: (text) => (taught('a').has(plain(text)) ? [{ label: 'a', value: 1 }] : []) };
      } };`,
      'train.csv': csv({
        a: [...numbered('tea', 6), ...numbered('TEA', 6).map((text) => `${text}!`)],
        b: numbered('milk', 3),
        lone: ['only', 'Only'],
      }),
    });
    const { stdout, stderr } = run(folder, '--train train.csv -m spy.mjs --classifier spy --folds 3 --json');
    expect(stderr).toBe('4 2 1\n'.repeat(3));
    expect(JSON.parse(stdout)).toMatchObject({ accuracy: 0, counts: { inScope: 15 }, untestedIntents: ['lone'] });
  });

  test('does not depend on the order of the examples', () => {
    const [header, ...rows] = readFileSync(path.join(root, 'conversations/shop/examples.csv'), 'utf8')
      .trim()
      .split('\n');
    const [forward, backward] = [rows, rows.toReversed()].map((lines) =>
      report(tempFolder({ 'train.csv': [header, ...lines].join('\n') }), '--train train.csv'),
    );
    expect(forward.confusions.length).toBeGreaterThan(0);
    expect(backward).toEqual(forward);
  });

  test('leaves out commands, and saves no model', () => {
    const folder = tempFolder({
      'bot.yaml': 'examples: train.csv\nclassifiers: [linear]\nresponses: [{ name: a, commands: "." }, { name: b }]',
      'train.csv': csv({ a: numbered('tea', 80), b: numbered('milk', 80) }),
    });
    expect(report(folder, 'bot.yaml')).toMatchObject({ folds: 5, topLabelAccuracy: 1 });
    expect(readdirSync(folder)).toEqual(['bot.yaml', 'train.csv']);
  });
});

test.each([2, 40])("the page for %i intents stands alone, and users' text stays text", (count) => {
  const rows = Array.from({ length: count }, (_, index) => ({ text: `word${index}`, intent: `"><i>${index}` }));
  const folder = tempFolder({
    'train.json': JSON.stringify(rows),
    'test.json': JSON.stringify([...rows, { text: '<script>\u001b[2J</script>', intent: rows[0].intent }]),
  });
  const { stdout } = run(folder, '--train train.json --test test.json --html out/report.html');
  expect(stdout).toContain('<script>\\u001b[2J');
  const page = readFileSync(path.join(folder, 'out/report.html'), 'utf8');
  expect(page).toContain('&#60;script&#62;');
  expect(page).toContain('<polyline');
  expect(page).not.toMatch(/<script|<i>|https?:|src=|href=/);
  expect(page.match(/class="matrix"/g)).toHaveLength(count > 25 ? 2 : 1);
});
