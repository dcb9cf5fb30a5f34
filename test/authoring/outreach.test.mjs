import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { record } from '../../dist/src/authoring/log/record.js';
import { loadBot } from '../../dist/src/index.js';
import { sqliteStore } from '../../dist/src/stores/index.js';
import { cli, jsonLines, runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const bot = `greeting: welcome
onError: Sorry.
responses:
  - { name: welcome, say: Welcome. }
  - { name: brew, phrases: 'brew {kind}', say: Brewing., later: { after: 4m, run: ready } }
  - { name: ready, action: pour, set: { poured: yes }, say: '{{ captures.kind }} is ready.' }
  - { name: deploy, commands: deploy, action: deploy, say: Started. }
  - { name: report, say: Deployed. }
  - { name: crash, commands: crash, action: crash }
  - { name: spin, commands: spin, later: { after: 1s, run: spin } }
  - { name: person, commands: person, say: One moment., handOff: { wait: 10m, say: Nobody is in. } }
  - { name: commandNotFound, say: Pardon? }
`;
const module = `export const pour = () => {};
export const crash = () => { throw new Error('no'); };
export const deploy = ({ push, schedule }) => { push('Half way.'); schedule('report', { after: 60000 }); };
`;
const folder = (files) => tempFolder({ 'bot.yaml': bot, 'actions.mjs': module, ...files });

function runTests(...tests) {
  const file = { module: './actions.mjs', tests: tests.map((steps) => ({ steps })) };
  const cwd = folder({ 'bot.test.yaml': JSON.stringify(file) });
  const { files, coverage } = JSON.parse(runCli(['test', '--json'], { cwd }).stdout);
  expect(files[0].error).toBeUndefined();
  return { coverage, failures: files[0].tests.map(({ failure }) => failure?.differences.map(({ key }) => key)) };
}

test('a test runs timers, pushes, hand-offs, the greeting and onError by its own clock', () => {
  const tests = [
    [
      { greet: true, text: 'Welcome.' },
      { user: 'brew mint', later: 'ready', pushed: [] },
      { user: 'brew sage', as: 'other' },
      { user: 'deploy', text: 'Started.', pushed: 'Half way.' },
      { wait: '59s', text: [] },
      { wait: '1h', text: ['Deployed.', 'mint is ready.'], response: 'ready', vars: { poured: 'yes' } },
      { user: 'brew rose' },
    ],
    [{ wait: '1d', text: [] }],
    [
      {
        user: 'deploy',
        actions: { deploy: { push: 'Stub.', schedule: { run: 'ready', after: '1s' } } },
        pushed: 'Stub.',
      },
      { now: '2025-01-02', actions: { pour: { throws: 'spilt' } }, error: 'ERR_HANDLER_FAILED' },
    ],
    [
      { user: 'brew mint' },
      { user: 'person', handedOff: true },
      { staff: 'Hello.', text: 'Hello.' },
      { wait: '11m', text: [], handedOff: true },
      { user: 'hi', via: 'handOff', text: [] },
      { handBack: true, handedOff: false, text: 'mint is ready.' },
      { user: 'person' },
      { wait: '10m', text: 'Nobody is in.', handedOff: false },
    ],
    [
      { user: 'crash', via: 'error', text: 'Sorry.' },
      { user: 'crash', error: 'ERR_HANDLER_FAILED' },
      { user: 'crash', error: 'ERR_HANDLER_FAILED', via: 'error', text: 'Sorry.' },
    ],
  ];
  const { failures, coverage } = runTests(...tests);
  expect(failures).toEqual(tests.map(() => undefined));
  expect(coverage[0].responses.missed.map(({ name }) => name)).toEqual(['spin', 'commandNotFound']);
});

test('wrong expectations of these fail, and so do failures that nobody expected', () => {
  const { failures } = runTests(
    [{ user: 'deploy', pushed: [], later: [], handedOff: true }],
    [{ user: 'deploy' }, { wait: '1m', text: [] }],
    [{ user: 'crash', text: 'Sorry.' }],
    [{ user: 'brew mint' }, { user: 'hi', now: '2025-01-02', actions: { pour: { throws: 'x' } }, text: 'Pardon?' }],
    [{ staff: 'Hello.', text: 'Hello.' }],
    [{ user: 'spin' }, { wait: '1d', text: [] }],
  );
  expect(failures).toEqual([['pushed', 'later', 'handedOff'], ['text'], ['error'], ['error'], ['error'], ['error']]);
});

/** Logs a conversation that has one of everything, and gives its folder. */
async function logged() {
  const cwd = folder();
  let now = Date.parse('2025-03-01T09:00:00Z');
  const actions = { ...(await import(path.join(cwd, 'actions.mjs'))) };
  const live = await loadBot(path.join(cwd, 'bot.yaml'), { actions, clock: () => now });
  record(live, path.join(cwd, 'log'));
  await live.outreach.hold();
  const client = { userId: 'ada', note: 'carried' };
  const say = (text) => ((now += 1000), live.listen(text, client));
  const wait = async (minutes) => {
    now += minutes * 60_000;
    while (await live.outreach.runNext(now, () => {}));
  };
  await live.greet(client);
  for (const text of ['brew mint', 'deploy', 'crash']) await say(text);
  await wait(5);
  await say('person');
  await live.push('Hello.', client);
  await wait(11);
  await say('anyone?');
  await live.handBack(client);
  await say('person');
  await wait(11);
  await say('brew sage');
  await live.close();
  return cwd;
}

test('a log of all these replays unchanged, and gives a test that passes', async () => {
  const cwd = await logged();
  const entries = jsonLines(readFileSync(path.join(cwd, 'log'), 'utf8'));
  expect(entries.find(({ trigger }) => trigger === 'ready').captures.kind).toBe('mint');
  expect(JSON.stringify(entries.map(({ before }) => before))).not.toMatch(/outbox|carried|mint/);
  const replay = (...args) => runCli(['replay', 'bot.yaml', 'log', ...args], { cwd });
  expect(replay()).toMatchObject({ stdout: '10 turns, 0 changed.\n', stderr: '' });
  expect(replay('--run-actions', '-m', './actions.mjs').stdout).toBe('10 turns, 0 changed.\n');
  expect(replay('--unanswered').stdout).toBe('Every message was answered.\n');
  replay('--to-test', 'log.test.yaml');
  expect(readFileSync(path.join(cwd, 'log.test.yaml'), 'utf8')).toMatch(/greet: true[^]*staff:[^]*handBack: true/);
  expect(runCli(['test'], { cwd }).stdout).toContain('1 passed, 0 failed.');
});

test('a replay shows a changed greeting, timer, push and hand-off', async () => {
  const cwd = await logged();
  const changed = bot
    .replace('Welcome.', 'Hi.')
    .replace('4m', '5m')
    .replace(/, handOff: {.*?}/, '');
  writeFileSync(path.join(cwd, 'bot.yaml'), changed.replace('action: deploy, ', ''));
  const { stdout } = runCli(['replay', 'bot.yaml', 'log'], { cwd });
  expect(stdout).toContain('log:1 the chat opens\n  - welcome: Welcome.\n  + welcome: Hi.');
  expect(stdout).toContain('+ brew: (timer) ready at 2025-03-01T09:05:01.000Z');
  expect(stdout).toContain('- deploy: (pushed) Half way.');
  expect(stdout).toContain('- person: (handed off)');
  expect(stdout).toContain('10 turns, 6 changed.');
});

test('check follows timers and the greeting, and reads the new templates', () => {
  const findings = (text) => {
    const { stdout } = runCli(['check', 'bot.yaml', '-m', './actions.mjs', '--json'], {
      cwd: folder({ 'bot.yaml': text }),
    });
    return JSON.parse(stdout).findings.map(({ line, rule }) => `${line} ${rule}`);
  };
  expect(findings(bot)).toEqual([]);
  expect(
    findings(`greeting: hello
onError: { action: page, say: '{{ oops }}' }
responses:
  - { name: a, phrases: 'a {x}', later: { after: '{{ captures.y }}', run: b } }
  - { name: c, commands: ^c, handOff: { say: '{{ nobody }}' } }
  - { name: d, commands: ^d, later: { after: 500ms, run: d } }
  - { name: e, commands: ^e, when: client.on, later: { after: 500ms, run: e } }
chains:
  openers: [{ name: hello, say: Hi. }]
  timed: [{ name: b, say: '{{ captures.x }}' }]
`),
  ).toEqual(['2 unknown-action', '2 unknown-name', '4 unknown-capture', '5 unknown-name', '6 timer-loop']);
});

test('explain names the timers and the hand-off', () => {
  const explain = (text) => runCli(['explain', 'bot.yaml', text], { cwd: folder() }).stdout;
  expect(explain('brew mint')).toMatch(/^Timer: ready at \d{4}-/m);
  expect(explain('person')).toMatch(/^Handed off/m);
});

test('a piped chat greets, prints pushes in order, hands back, and ends with timers pending', () => {
  const input = 'deploy\nperson\nhello\n/back\n/back\ncrash\n';
  const { stdout, stderr, status } = runCli(['chat', 'bot.yaml', '-m', './actions.mjs'], { cwd: folder(), input });
  expect(stdout).toBe('Welcome.\nStarted.\nHalf way.\nOne moment.\nPardon?\nSorry.\n');
  expect(stderr).toMatch(/^\(A person has.*\n\(The bot has.*\nerror: .*ERR_HANDLER_FAILED\)\n$/);
  expect(status).toBe(1);
});

test('a chat prints a timer while it waits for input', async () => {
  const cwd = folder({ 'bot.yaml': bot.replace('4m', '50ms') });
  const child = spawn(process.execPath, [cli, 'chat', 'bot.yaml', '-m', './actions.mjs', '--json'], { cwd });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stdin.write('brew mint\n');
  await vi.waitFor(() => expect(output).toContain('ready.'), 30_000).finally(() => child.stdin.end());
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(jsonLines(output).slice(2)).toEqual([{ pushed: [{ text: 'mint is ready.' }] }]);
});

test('a chat shows what waited in its store, once', async () => {
  const cwd = folder();
  const store = sqliteStore(path.join(cwd, 'db'), { namespace: 'tea' });
  const live = await loadBot(path.join(cwd, 'bot.yaml'), { store });
  await live.push('While you were out.');
  await live.close();
  const chat = () => runCli(['chat', 'bot.yaml', '--store', 'sqlite:db', '--namespace', 'tea'], { cwd }).stdout;
  expect([chat(), chat()]).toEqual(['While you were out.\nWelcome.\n', 'Welcome.\n']);
});

test('a secret that a timer carries stays out of the log', async () => {
  const secretive = `responses:
  - { name: pin, phrases: 'pin {code}', next: form, later: { after: 1ms, run: nudge } }
  - { name: nudge, say: Still there? }
chains:
  form: { slots: { code: { ask: Code?, secret: true }, city: { ask: City? } }, done: Done. }
`;
  const cwd = folder({ 'bot.yaml': secretive });
  let now = 0;
  const live = await loadBot(path.join(cwd, 'bot.yaml'), { clock: () => now });
  record(live, path.join(cwd, 'log'));
  await live.outreach.hold();
  for (const text of ['pin hunter22', 'Oslo']) await live.listen(text);
  await live.outreach.runNext(Infinity, (time) => (now = time));
  await live.close();
  const log = readFileSync(path.join(cwd, 'log'), 'utf8');
  expect(log).toContain('"trigger":"nudge"');
  expect(log).not.toContain('hunter22');
});
