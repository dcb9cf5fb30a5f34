import { appendFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const yaml = `responses:
  - { name: order, commands: order, action: order, say: 'Order {{ vars.id }} for {{ vars.shop }}.' }
  - { name: count, commands: count, set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' }
  - { name: hello, commands: hello, say: { oneOf: [A, B, C, D] } }
  - { name: quiz, commands: quiz, action: quiz }
  - { name: crash, commands: crash, action: crash }
  - { name: day, phrases: 'on {day:date}', say: '{{ captures.day }}' }
  - { name: hours, keywords: [when, open], say: Noon. }
  - { name: commandNotFound, say: Pardon? }
`;
const actions = `import { appendFileSync } from 'node:fs';
export const initState = () => ({ shop: 'Ada' });
export async function order({ vars, say }) {
  appendFileSync('orders', 'x');
  vars.id = Math.random().toString(36);
  say({ text: 'Placed: {{ no }}', buttons: ['No'] });
}
export const quiz = () => [{ name: 'right', commands: [/42/], response: ({ say }) => say('Right ' + Math.random()) }];
export const crash = () => JSON.parse('{');
`;

function logged(...runs) {
  const cwd = tempFolder({ 'bot.yaml': yaml, 'actions.mjs': actions });
  for (const run of runs)
    runCli(['chat', 'bot.yaml', '-m', 'actions.mjs', '--id', 'shop'], { cwd, input: `${run.join('\n')}\n` });
  const at = (name) => path.join(cwd, name);
  const replay = (...flags) => runCli(['replay', 'bot.yaml', 'shop-messages.log', ...flags], { cwd });
  return {
    cwd,
    at,
    log: at('shop-messages.log'),
    replay,
    edit: (from, to) => writeFileSync(at('bot.yaml'), yaml.replace(from, to)),
  };
}
const talk = ['order', 'count', 'hello', 'hello', 'quiz', '42', 'crash', 'count', 'on friday', 'what \b #: "{{'];

test('a log is appended to, and replays unchanged without running an action', () => {
  const { at, log, replay } = logged(talk, ['count']);
  const before = readFileSync(log, 'utf8');
  expect(jsonLines(before).map(({ v }) => v)).toEqual(Array(11).fill(1));
  expect(jsonLines(before)[0].turn.replies[1].text).toMatch(/for Ada/);
  expect(replay('-m', 'actions.mjs')).toEqual({ status: 0, stdout: '11 turns, 0 changed.\n', stderr: '' });
  expect([readFileSync(at('orders'), 'utf8'), readFileSync(log, 'utf8'), existsSync(at('.repartee'))]).toEqual([
    'x',
    before,
    false,
  ]);
});

test('a changed answer is shown, and --run-actions runs them', () => {
  const { at, replay, edit } = logged(['when do you open', 'order']);
  edit('Noon.', 'Ten.');
  expect(replay()).toMatchObject({
    status: 1,
    stdout: 'shop-messages.log:1 "when do you open"\n  - hours: Noon.\n  + hours: Ten.\n\n2 turns, 1 changed.\n',
  });
  expect(
    JSON.parse(replay('--json', '--run-actions', '-m', 'actions.mjs').stdout).changes.map(({ line }) => line),
  ).toEqual([1, 2]);
  expect(readFileSync(at('orders'), 'utf8')).toBe('xx');
});

test('a version 1 line replays with its own session, clock and random choice', () => {
  const { log, replay } = logged();
  const line = (message, text, more) =>
    `{"v":1,"at":"2020-01-01T09:00:00.000Z","session":"user:${message}","message":"${message}","turn":{"replies":[{"text":"${text}"}],"response":"x","via":"command","chain":null},"client":{},"before":{"v":1,"at":1577869000000,"stack":[],"vars":{"n":"6"}},"stored":[true,true]${more}}\n`;
  writeFileSync(
    log,
    line('count', 7, '') +
      line('on friday', '2020-01-03', '') +
      line('hello', 'D', ',"draws":[0.9]') +
      line('hello', 'A', ',"draws":[0]'),
  );
  expect(replay().stdout).toBe('4 turns, 0 changed.\n');
});

test('breaks, blank lines and a torn line do not stop a replay, nor the next run', () => {
  const { cwd, log, replay } = logged(['count']);
  appendFileSync(log, Buffer.from('\r\n[break]\n{"v":1,"message":"é').subarray(0, -1));
  expect(replay()).toMatchObject({
    status: 0,
    stdout: '1 turn, 0 changed.\n',
    stderr: expect.stringMatching(/:4 .*cut short/),
  });
  runCli(['chat', 'bot.yaml', '--log', log], { cwd, input: 'count\n' });
  expect(replay().stdout).toBe('2 turns, 0 changed.\n');
});

test.each([
  ['{"v":2}', 'Upgrade'],
  ['{"v":1}', 'not a logged turn'],
  ['hello', 'Is this the log?'],
])('the line %s is refused by its number', (line, words) => {
  const { log, replay } = logged();
  writeFileSync(log, `\n${line}\n`);
  expect(replay()).toMatchObject({ status: 1, stderr: expect.stringMatching(new RegExp(`log:2 .*${words}`)) });
});

test('--unanswered counts messages alike together, with their nearest response', () => {
  const { replay } = logged(['odrer', 'Open today?', 'count', 'open today']);
  expect(JSON.parse(replay('--unanswered', '--json').stdout).unanswered).toEqual([
    { message: 'Open today?', count: 2, nearest: { label: 'hours', value: 0.5 } },
    { message: 'odrer', count: 1, nearest: { label: 'order' } },
  ]);
});

test('--unanswered lists a sentence that stands beside an answered one', () => {
  const { replay, edit } = logged(['Count. Do you sell hats?']);
  edit('responses:', 'sentences: true\nresponses:');
  expect(JSON.parse(replay('--unanswered', '--json').stdout).unanswered).toMatchObject([
    { message: 'Do you sell hats?' },
  ]);
});

test('--to-test writes a test that passes, catches a change, and overwrites nothing', () => {
  const { cwd, at, replay, edit } = logged(talk, ['count']);
  expect(replay('--to-test', 'tests/log.test.yaml').status).toBe(0);
  expect(runCli(['test', 'tests'], { cwd })).toMatchObject({ status: 0 });
  edit('Pardon?', 'Eh?');
  expect(runCli(['test', 'tests'], { cwd })).toMatchObject({ status: 1, stdout: expect.stringContaining('Eh?') });
  expect(replay('--to-test', 'tests/log.test.yaml').status).not.toBe(0);
  expect(readFileSync(at('orders'), 'utf8')).toBe('x');
});

test('a log saved as Windows-1252 is read, with what the bot has added since', () => {
  const { log, replay } = logged(['caféÉ']);
  const line = readFileSync(log, 'utf8').replace('caféÉ', 'café ñ');
  writeFileSync(log, Buffer.concat([Buffer.from(line, 'latin1'), Buffer.from(line)]));
  const { stdout, stderr } = replay('--unanswered');
  expect([stdout, stderr]).toEqual([expect.stringContaining('2  "café ñ"'), expect.stringContaining('Windows-1252')]);
  writeFileSync(log, Buffer.from(line.replace('café ñ', 'ïðèâåò'), 'latin1'));
  expect(replay().stderr).toMatch(/log:1 this line is neither UTF-8 nor/);
});

test('a wrong field in a log is named, with its line', () => {
  const { log, replay } = logged(['count', 'count']);
  writeFileSync(log, readFileSync(log, 'utf8').replace('"text":"2"', '"text":null'));
  expect(replay().stderr).toMatch(/log:2 .*"turn.replies.0.text"/);
});

test('a long log becomes private test files that pass', { timeout: 120_000 }, () => {
  const { cwd, at, replay } = logged(Array(1100).fill(`count ${'x'.repeat(4000)}`));
  writeFileSync(at('a.test.yaml'), '', { mode: 0o644 });
  expect(replay('--to-test', 'a.test.yaml', '--force').status).toBe(0);
  const files = ['a.test.yaml', 'a-2.test.yaml', 'a-3.test.yaml'];
  expect(files.map((file) => statSync(at(file)).mode & 0o777)).toEqual([0o600, 0o600, 0o600]);
  expect(files.flatMap((file) => readFileSync(at(file), 'utf8').match(/user:/g))).toHaveLength(1100);
  expect(runCli(['test', ...files], { cwd }).status).toBe(0);
});
