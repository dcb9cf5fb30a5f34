import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { runCli } from '../support/cli.mjs';

test('prints its version and its help', () => {
  expect(runCli(['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect(runCli(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('chat') });
});

test.each([
  [[], 'Usage:'],
  [['caht'], 'Did you mean chat?'],
  [['chat'], 'missing required argument'],
  [['chat', 'bot.yaml', '--jsno'], 'Did you mean --json?'],
  [['chat', 'bot.yaml', '--client', '{'], 'Give a JSON object'],
  [['chat', 'bot.yaml', '--client', '[]'], 'Give a JSON object'],
  [['\u001b[2J'], '\\u001b[2J'],
])('%j is misuse', (args, message) => {
  expect(runCli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
