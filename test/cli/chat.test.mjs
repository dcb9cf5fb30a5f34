import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { describe, expect, test } from 'vitest';
import { cli, jsonLines, runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const cwd = tempFolder({
  'bot.yaml': `
responses:
  - { commands: '^ask$', name: ask, say: [First., { text: Sure?, buttons: [Yes, No] }] }
  - { commands: '^who$', name: who, say: '{{ client.userId }} {{ client.name }}' }
  - { commands: '^fail$', name: fail, action: fail }
  - { commands: '^log$', name: log, action: log }
  - { name: commandNotFound, say: '<{{ message }}>' }
`,
  'actions.mjs': `
export function fail() { throw new Error('no stock'); }
export function log() { console.log('noise'); setInterval(() => {}, 1000); }
`,
  'broken.yaml': 'responses:\n  - name: a\n    commands: a\n    next: nowhere\n',
});
const args = ['chat', 'bot.yaml', '--module', 'actions.mjs'];
const chat = (input, ...options) => runCli([...args, ...options], { cwd, input });

describe('piped chat', () => {
  test('prints replies and buttons, with no prompt, and takes a number as a number', () => {
    expect(chat('ask\n1\n')).toEqual({ status: 0, stdout: 'First.\nSure?\n[Yes] [No]\n<1>\n', stderr: '' });
  });

  test('gives one JSON turn for each line, blank or unfinished', () => {
    const turns = jsonLines(chat('ask\n\nwho', '--json').stdout);
    expect(turns.map((turn) => turn.response)).toEqual(['ask', 'commandNotFound', 'who']);
  });

  test('passes --user and --client', () => {
    expect(chat('who\n', '--user', 'u1', '--client', '{"name":"Ada","userId":"other"}').stdout).toBe('u1 Ada\n');
  });

  test('reads UTF-16 with CRLF', () => {
    expect(chat(Buffer.from('\ufeffcafé\r\n退款\r\n', 'utf16le')).stdout).toBe('<café>\n<退款>\n');
  });

  test('reports a failed turn, goes on, and exits with 1', () => {
    const { status, stdout, stderr } = chat('fail\nnext\n');
    expect({ status, stdout }).toEqual({ status: 1, stdout: '<next>\n' });
    expect(stderr).toMatch(/^error: .*no stock.*\(ERR_HANDLER_FAILED\)\n$/);
  });

  test('gives a failed turn its own JSON line', () => {
    const { status, stdout } = chat(`fail\n${'x'.repeat(5000)}\nask\n`, '--json');
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toMatchObject([
      { error: { code: 'ERR_HANDLER_FAILED', message: expect.stringContaining('no stock') } },
      { error: { code: 'ERR_MESSAGE_TOO_LONG' } },
      { response: 'ask' },
    ]);
  });

  test("keeps an action's logging out of the JSON, and ends despite its timer", () => {
    const { status, stdout, stderr } = chat('log\n', '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: 'noise\n' });
    expect(jsonLines(stdout)).toHaveLength(1);
  });

  test('spells out control characters, and JSON still parses to the same text', () => {
    const message = 'a\u001b[2J\u009b\u007f\u202eb';
    expect(chat(`${message}\n`).stdout).toBe('<a\\u001b[2J\\u009b\\u007f\\u202eb>\n');
    const { stdout } = chat(`${message}\n`, '--json');
    expect(stdout).toMatch(/^[ -~]+\n$/);
    expect(JSON.parse(stdout).replies[0].text).toBe(`<${message}>`);
  });

  test('warns once, on stderr, of an action that no module gives', () => {
    const { status, stdout, stderr } = runCli(['chat', 'bot.yaml'], { cwd, input: 'x\n' });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '<x>\n' });
    expect(stderr).toMatch(/^warning: .*"fail".*\nwarning: .*"log".*\n$/);
  });

  test('answers each line before the next arrives', async () => {
    const child = spawn(process.execPath, [cli, ...args], { cwd });
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    for (const message of ['', 'two']) {
      child.stdin.write(`${message}\n`);
      expect((await lines.next()).value).toBe(`<${message}>`);
    }
    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
  });

  test('ends quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [cli, ...args], { cwd });
    child.stdin.write('one\n');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    child.stdin.write('two\n');
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: [] });
  });

  test.each([
    ['broken.yaml', /^broken\.yaml:4:\d+ .*nowhere/],
    ['missing.yaml', /missing\.yaml/],
  ])('explains %s without a stack trace', (file, message) => {
    const { status, stdout, stderr } = runCli(['chat', file], { cwd });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
