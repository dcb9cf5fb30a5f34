import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../support/cli.mjs';
import { root, tempFolder, tempProject } from '../support/files.mjs';

const yaml = String.raw`responses:
  - { name: 'a: "b" <i>', commands: 'go (?<n>\d)', action: ship, next: __proto__ }
  - { name: stop, commands: stop, anywhere: true, next: end }
chains:
  __proto__:
    slots: { ok: { type: boolean, ask: Ok? } }
`;
const run = (...args) => runCli(args, { cwd: tempFolder({ 'bot.yaml': yaml }) });

describe('graph', () => {
  test('writes Mermaid in which names are only text', () => {
    expect(run('graph', 'bot.yaml').stdout).toBe(`stateDiagram-v2
  state "default" as s0
  state "__proto__" as s1
  state "ok" as s2
  state "anywhere" as s3
  [*] --> s0
  s0 --> s1: a#58; #34;b#34; #60;i#62;
  s3 --> s0: stop
  s1 --> s2
  s2 --> s0: done
  s1 --> s0: giveUp
`);
  });

  test('writes SVG by the file name, and keeps a file that exists', () => {
    const cwd = tempFolder({ 'bot.yaml': yaml });
    expect(runCli(['graph', 'bot.yaml', '-o', 'g.svg'], { cwd }).status).toBe(0);
    const svg = readFileSync(path.join(cwd, 'g.svg'), 'utf8');
    expect(svg.match(/class="state"/g)).toHaveLength(4);
    expect(svg).toContain('a: &#34;b&#34; &#60;i&#62;');
    expect(svg).not.toContain('NaN');
    expect(runCli(['graph', 'bot.yaml', '-o', 'bot.yaml'], { cwd }).stderr).toContain('--force');
    expect(run('graph', 'bot.yaml', '--format', 'png').status).toBe(2);
  });
});

test('explain reaches a chain through earlier messages, and runs no action', () => {
  expect(run('explain', 'bot.yaml', 'go', '7').stdout).toMatch(
    /matched \(bot.yaml:2:37\)\n.*n = "7"[^]*Not run: the action/,
  );
  const { steps, from } = JSON.parse(run('explain', 'bot.yaml', 'yes', '--after', 'go 1', '--json').stdout);
  expect([from, steps[0].slots]).toEqual(['__proto__~2.ok', { ok: true }]);
});

describe('init', () => {
  test.each([
    ['outside a project', tempFolder],
    ['in a project', tempProject],
  ])('makes a clean, tested bot with its schema, %s', (_, make) => {
    const cwd = make();
    expect(runCli(['init', 'my bot'], { cwd }).status).toBe(0);
    const [, schema] = /\$schema=(.*)/.exec(readFileSync(path.join(cwd, 'my bot/bot.yaml'), 'utf8'));
    expect(JSON.parse(readFileSync(path.join(cwd, 'my bot', schema))).properties).toHaveProperty('responses');
    expect(runCli(['test', 'my bot'], { cwd })).toMatchObject({ status: 0 });
    expect(runCli(['check', 'my bot', '--strict'], { cwd })).toMatchObject({ status: 0 });
  });

  test('makes nothing if a file is in the way', () => {
    const cwd = tempFolder({ 'bot.test.yaml': 'mine' });
    expect(runCli(['init'], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('bot.test.yaml') });
    expect([readdirSync(cwd), readFileSync(path.join(cwd, 'bot.test.yaml'), 'utf8')]).toEqual([
      ['bot.test.yaml'],
      'mine',
    ]);
  });
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(createRequire(import.meta.url)('repartee/schema.json'));
  const examples = readdirSync(path.join(root, 'conversations'), { recursive: true }).filter((name) =>
    /(?<!\.test)\.yaml$/.test(name),
  );

  test.each(examples)('accepts %s', (name) => {
    accepts(parse(readFileSync(path.join(root, 'conversations', name), 'utf8')));
    expect(accepts.errors).toBe(null);
  });

  test.each([
    'responses: [{ comands: x }]',
    'responses: { read: [{ say: { txt: x } }] }',
    'classifiers: { use: linear, threshold: 2 }',
    'timeout: soon',
    'chains: { a: { slots: { b: { type: date } } } }',
  ])('refuses %s', (text) => {
    expect(accepts(parse(text))).toBe(false);
  });
});
