import { expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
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
