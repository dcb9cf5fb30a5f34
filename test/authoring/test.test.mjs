import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const bot = `timeout: 1h
responses:
  - { name: hello, commands: hello, say: [Hi., { text: Tea?, buttons: [Yes, No] }] }
  - { name: echo, commands: echo, say: '{{ message }}' }
  - { name: vip, commands: lounge, when: client.vip, say: Come in. }
  - { name: act, commands: act, action: act, say: '{{ vars.id }}', next: ask }
  - { name: types, commands: types, action: types }
  - { name: day, phrases: 'on {day:date}', say: '{{ captures.day }}' }
  - { name: dice, commands: dice, say: { oneOf: [A, B, C, D] } }
  - { name: hours, keywords: [when, open], say: Noon. }
  - { name: commandNotFound, say: Pardon? }
chains:
  ask:
    slots:
      size: { type: number, ask: Size? }
      colour: { ask: Colour? }
    done: Done.
    giveUp: Never mind.
  other: [{ name: inner, commands: inner }]
`;
const module = `export const initState = () => ({ first: 'yes' });
export const act = ({ vars }) => { console.log('acting'); vars.id = 'real'; };
export const types = ({ vars, client, say }) => say(JSON.stringify([vars, client]));
`;

function runIn(files, ...args) {
  const cwd = tempFolder({ 'bot.yaml': bot, 'actions.mjs': module, ...files });
  return { cwd, ...runCli(['test', ...args], { cwd }) };
}

const suite = (tests, more) =>
  JSON.stringify({ ...more, tests: Object.entries(tests).map(([name, steps]) => ({ name, steps })) });
const report = (files, ...args) => JSON.parse(runIn(files, '--json', ...args).stdout);
const failuresOf = ({ files }) => files.flatMap(({ tests, error }) => error ?? tests.flatMap((t) => t.failure ?? []));
const hello = suite({ greets: [{ user: 'hello', response: 'hello' }] });

test('each expectation passes when it is right and fails when it is wrong', () => {
  const cases = [
    ['text', 'Hi.\nTea?', 'Hi.'],
    ['text', ['Hi.', 'Tea?'], ['Hi.\nTea?']],
    ['contains', ['Hi', 'Tea'], 'tea'],
    ['lacks', 'Coffee', 'Tea'],
    ['matches', 'tea\\?$', '/tea/'],
    ['buttons', ['Yes', 'No'], []],
    ['response', 'hello', 'echo'],
    ['path', 'hello', ['echo', 'hello']],
    ['via', 'command', 'phrase'],
    ['chain', null, 'ask'],
    ['vars', { n: '3' }, { n: '03' }],
    ['vars', { constructor: null }, { n: null }],
    ['vars', { deep: { a: [1] } }, { deep: {} }],
  ];
  const reset = { reset: { n: 3, deep: { a: [1] } } };
  const file = (at) => suite({ ...cases.map((row) => [reset, { user: 'hello', [row[0]]: row[at] }]) });
  expect(report({ 'a.test.yaml': file(1) })).toMatchObject({ version: 1, passed: cases.length, failed: 0 });
  const keys = failuresOf(report({ 'a.test.yaml': file(2) })).map(({ differences }) => differences[0].key);
  expect(keys.map((key) => key.split('.')[0])).toEqual(cases.map(([key]) => key));
});

test('stubs, users, the clock and random choices', () => {
  const act = (text, more) => [{ user: 'act', text: [text, 'Size?'], ...more }, { reset: null }];
  const tests = {
    'successive calls': [...act('1'), ...act('2'), ...act('2'), ...act('3', { actions: { act: { set: { id: 3 } } } })],
    'calls are counted afresh': [{ user: 'act', contains: '1' }],
    'sessions are fresh': [{ user: '5', response: 'commandNotFound', vars: { id: null, first: 'yes' } }],
    'reset is exact': [{ reset: {} }, { user: 'hello', vars: { first: null } }],
    users: [
      { user: 'act', as: '__proto__' },
      { user: '5', via: 'none' },
      { user: '5', as: '__proto__', via: 'slot' },
    ],
    timeout: [{ user: 'act' }, { wait: '61m' }, { user: '5', via: 'none' }],
    clock: [
      { user: 'on friday', text: '2025-01-03' },
      { user: 'on friday', now: '2030-05-01', text: '2030-05-03' },
    ],
    random: [0, 0.99].map((draw) => ({ user: 'dice', random: draw, text: draw ? 'D' : 'A' })),
    throws: [{ user: 'act', actions: { act: { throws: 'no' } }, error: 'ERR_HANDLER_FAILED' }],
    returns: [
      { user: 'act', actions: { act: { returns: false, say: 'No.', unset: 'first' } }, text: 'No.', chain: null },
      { user: 'act', actions: { act: { returns: [{ commands: 42, say: '007' }] } }, vars: { first: null } },
      { user: '42', text: '007' },
    ],
    types: [
      { reset: { a: '42', b: '007', c: '1.10', d: 'true' } },
      { user: 'types', client: { n: 1 }, text: '[{"a":42,"b":"007","c":"1.10","d":true},{"vip":true,"n":1}]' },
    ],
  };
  const actions = { act: [{ set: { id: 1 } }, { set: { id: 2 } }] };
  const result = report({ 'a.test.yaml': suite(tests, { actions, module: 'actions.mjs', client: { vip: true } }) });
  expect(failuresOf(result)).toEqual([]);
  expect(result.passed).toBe(11);
});

test('an action with no stub runs from --module, and fails the test without one', () => {
  const files = { 'a.test.yaml': suite({ real: [{ user: 'act', contains: 'real' }] }) };
  expect(report(files, '-m', 'actions.mjs').passed).toBe(1);
  expect(runIn(files)).toMatchObject({ status: 1, stdout: expect.stringContaining('ERR_UNKNOWN_ACTION'), stderr: '' });
});

test('a failure says why the expected response lost', () => {
  const cases = [
    ['hello echo', 'echo', 'matches too, but hello is tried first'],
    ['lounge', 'vip', '"client.vip" does not hold'],
    ['hello', 'echo', 'none of its patterns matches'],
    ['inner', 'inner', 'it is in other, which was not read'],
    ['open', 'hours', 'keywords gives it 0.50'],
    ['hello', 'helo', 'Did you mean "hello"?'],
  ];
  const file = suite({ ...cases.map(([user, response]) => [{ user, response }]) });
  const reasons = failuresOf(report({ 'a.test.yaml': file })).map(({ why }) => why.at(-1));
  expect(reasons).toEqual(cases.map((row) => expect.stringContaining(row[2])));
});

test('coverage adds up over files, and a transition that an action overrode is not reached', () => {
  const stay = suite({ a: [{ user: 'act', actions: { act: { returns: 'stay' } }, chain: null }] });
  const ask = suite({ a: [{ user: 'act', chain: 'ask' }] }, { module: './actions.mjs' });
  const missed = (tally) => tally.missed.map(({ name, line }) => `${line} ${name}`);
  expect(missed(report({ 'a.test.yaml': stay }).coverage[0].transitions)).toContain('6 default -> ask, by act');
  const { coverage } = report({ 'a.test.yaml': hello, 'b.test.yaml': ask });
  expect(coverage).toHaveLength(1);
  expect(missed(coverage[0].slots)).toEqual(['16 ask/colour']);
  expect(missed(coverage[0].transitions)).not.toContain('6 default -> ask, by act');
  expect(missed(coverage[0].responses)).toEqual(expect.arrayContaining(['17 ask/done', '18 ask/giveUp']));
  expect(coverage[0].responses.total - coverage[0].responses.missed.length).toBe(2);
});

test('failures come last, and coverage takes one line unless it is asked for', () => {
  const wrong = suite({ wrong: [{ user: 'hello', text: 'x' }] });
  const files = { 'a.test.yaml': wrong, 'b.test.yaml': 'tests: []', 'c.test.yaml': hello };
  const { stdout } = runIn(files);
  expect(stdout.match(/^\S+/gm)).toEqual(['ok', 'Coverage', 'FAIL', 'ERROR', '1']);
  expect(stdout).toMatch(/--coverage lists the rest\)\nFAIL/);
  expect(runIn(files, '--coverage').stdout).toMatch(/transitions\n(.* no test reached .*\n)+FAIL/);
});

test('mistakes are reported at their place, and the other files still run', () => {
  const cases = [
    ['{ user: hi, contians: x }', ':3:21 unknown key "contians". Did you mean "contains"?'],
    ['{ user: hi }', 'expects nothing'],
    ['{ text: hi }', 'a step needs user'],
    ['{ user: hi, wait: 1m }', 'cannot share a step'],
    ['{ reset: {}, chain: ask }', 'needs a turn'],
    ['{ user: hi, vars: {} }', 'checks nothing'],
    ["{ user: hi, matches: '(' }", 'not a valid regex'],
    ['{ user: hi, text: x, now: 2025-02-30 }', 'ISO time'],
    ['{ user: hi, text: x, error: ERR_STORE }', 'a turn that fails'],
    ['{ user: hi, via: comand }', 'Did you mean "command"?'],
    ['{ user: hi, text: x, actions: { atc: {} } }', 'no action "atc" to stub. Did you mean "act"?'],
  ];
  const files = cases.map(([step], index) => [`${index + 10}.test.yaml`, `tests:\n  - steps:\n      - ${step}\n`]);
  const { status, stdout } = runIn({ ...Object.fromEntries(files), 'z.test.yaml': hello }, '--json');
  const result = JSON.parse(stdout);
  expect(failuresOf(result).map(({ message }) => message)).toEqual(cases.map(([, w]) => expect.stringContaining(w)));
  expect([status, result.passed, result.errors]).toEqual([1, 1, cases.length]);
});

test('tests are found in folders, and each finds its bot', () => {
  const { files, coverage, passed } = report({
    'tests/a.test.yml': hello,
    'tests/own.yaml': bot,
    'tests/own.test.yaml': hello,
    'node_modules/x/a.test.yaml': '[',
    '.hidden/a.test.yaml': '[',
  });
  expect([files.length, passed, coverage.map((one) => one.bot)]).toEqual([2, 2, ['.', path.join('tests', 'own.yaml')]]);
  expect(runIn({ 'far/a.test.yaml': hello }).stdout).toContain('no bot lies beside');
  expect(runIn({ 'far/a.test.yaml': hello }, '--bot', 'bot.yaml', '--grep', 'GREET').status).toBe(0);
});

test.each([[['docs']], [['nowhere']], [['--grep', 'nothing']], [['--junit', 'a.test.yaml']]])(
  '%j is misuse',
  (args) => {
    expect(runIn({ 'a.test.yaml': hello, 'docs/readme.md': '' }, ...args).status).toBe(2);
  },
);

test('JUnit XML and the terminal hold any text as text', () => {
  const text = 'echo <a> & "b" ]]> \u001b[2J \uffff \ud800';
  const files = { 'a.test.yaml': suite({ [text]: [{ user: text, text: 'x' }] }), 'b.test.yaml': 'tests: []' };
  const { cwd, stdout } = runIn(files, '--junit', 'out/junit.xml');
  const xml = readFileSync(path.join(cwd, 'out/junit.xml'), 'utf8');
  expect(xml).toContain('tests="2" failures="1" errors="1"');
  expect(xml).toContain('name="echo &#60;a&#62; &#38; &#34;b&#34; ]]&#62; \\u001b[2J \\uffff \\ud800"');
  for (const raw of ['<a>', ']]>', '\u001b', '\uffff']) expect(xml).not.toContain(raw);
  expect(stdout).not.toContain('\u001b');
  expect(existsSync(path.join(cwd, '.repartee'))).toBe(false);
});
