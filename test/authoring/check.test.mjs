import { readdirSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkBot } from '../../dist/src/authoring/check/check.js';
import { coverOf } from '../../dist/src/authoring/check/shadow/cover.js';
import { compileCommand } from '../../dist/src/match/commands/command.js';
import { Message } from '../../dist/src/match/message.js';
import { compilePhrase } from '../../dist/src/match/phrases/phrase.js';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

/** Each error and warning as "severity rule". */
async function found(bot) {
  const folder = tempFolder({ 'bot.yaml': typeof bot === 'string' ? bot : JSON.stringify(bot) });
  const { findings } = await checkBot(path.join(folder, 'bot.yaml'));
  return findings.filter(({ severity }) => severity !== 'info').map(({ severity, rule }) => `${severity} ${rule}`);
}
const r = String.raw;
const list = (rules) => ({ responses: rules.map((rule) => (typeof rule === 'string' ? { commands: rule } : rule)) });

test.each([
  ['cat', r`\bcat\b`],
  [r`\border\b`, r`\border (?<id>\d+)`],
  ['^yes$', '^no$', '^(yes|no)$'],
  ['^[0-4]', '^[5-9]', r`^\d+$`],
  [r`\bhello\b`, { phrases: 'hello [there] {name}' }],
  [{ phrases: 'play {song}' }, { phrases: 'play (jazz|rock) [music]' }],
  [{ phrases: 'hi [there]' }, '^hi there$'],
  [{ phrases: '(a;b)' }, { phrases: 'b a' }],
  ['hi', '/Hi/'],
  ['退款', r`\b我要退款\b`],
  ['^(?!no)x', '^(?!no)x'],
  ['.*', 'anything'],
])('shadowed: %j %j', async (...rules) => {
  expect(await found(list(rules))).toEqual(['error shadowed-response']);
});

test.each([
  [r`\bcat\b`, 'cat'],
  ['^hi$', r`\bhi\b`],
  ['/hi/', 'hi'],
  ['/^42$/', '^42$'],
  [r`\w`, r`\s`],
  ['.', '/./'],
  ['^hi$', { phrases: 'hi' }],
  ['a.*b', 'a[^]*b'],
  [r`/^\w+$/`, r`^\w+$`],
  ['^.{0,200}$', 'hello'],
  ['^(?!.*dog).*cat', '^cat'],
  [r`^([0-8]\d\d|9[0-8]\d|99[0-8])$`, r`^\d{3}$`],
  [{ commands: 'a', when: 'client.vip' }, 'a'],
  [{ phrases: 'add {n:number}' }, { phrases: 'add {n}' }],
  [{ phrases: 'play jazz' }, { phrases: 'play {song}' }],
])('not shadowed: %j %j', async (...rules) => {
  expect(await found(list(rules))).toEqual([]);
});

test('no short message gets past a pattern that is called shadowed', () => {
  const some = (parts, joint) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((all) => all.join(joint));
  const regex = some(r`a b a? b+ . .* \w \W \s [^a] (a|b) \b ^ $`.split(' '), '');
  const phrase = some(['a', 'b', '[a]', '(a;b)', '{w}'], ' ').filter((text) => !/w.*w/.test(text));
  const pattern = fc.oneof(
    regex.map(compileCommand),
    regex.map((source) => compileCommand(`/${source}/`)),
    phrase.map((text) => compilePhrase(text, new Map())),
  );
  const texts = [''];
  for (let at = 0; texts[at].length < 3; at++) for (const character of 'abA é,\n') texts.push(texts[at] + character);
  let shadowed = 0;
  const property = fc.property(pattern, pattern, pattern, (first, second, later) => {
    const takerOf = (message) => [first, second].find((one) => one.exec(message));
    if (!coverOf(later, takerOf)?.certain) return;
    shadowed++;
    expect(texts.filter((text) => later.exec(new Message(text)) && !takerOf(new Message(text)))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
  expect(shadowed).toBeGreaterThan(30);
});

const go = (next) => [{ commands: 'go', next }];
test.each([
  ['warning shadowed-pattern', list(['a', { commands: ['ab', 'c'] }])],
  ['warning shadowed-response', list(['a', { commands: 'ab', keywords: ['x'] }])],
  ['warning example-taken', list(['order', { examples: ['cancel my order'] }])],
  ['warning keyword-taken', list(['^shut time$', { keywords: [['open', 'shut'], 'time'] }])],
  ['warning duplicate-example', list([{ examples: ['Hi there!'] }, { examples: ['hi there'] }])],
  ['error unreachable-chain', { responses: go('end'), chains: { a: go('end') } }],
  ['warning unreachable-chain', { responses: [{ action: 'f' }], chains: { a: go('end') } }],
  ['error no-exit', { responses: go('a'), chains: { a: go('stay') } }],
  ['warning no-exit,warning no-exit', { responses: go('a'), chains: { a: go('b'), b: go('a') } }],
  ['', { responses: go('a'), chains: { a: { responses: go('stay'), retries: 2 } } }],
  ['warning unset-variable', list([{ when: 'vars.x' }])],
  ['', list([{ action: 'f', say: '{{ vars.x }}' }])],
  ['warning unset-variable', list([{ action: 'f', set: { order: 'a' }, say: '{{ vars.ordr }}' }])],
  [
    '',
    list([
      {
        say: 'a\n{{ vars.x | default: 1 }}{% assign a = 1 %}{% for b in path %}{{ a }}{{ b }}{{ forloop.index }}{% endfor %}',
      },
    ]),
  ],
  ['error unknown-name', list([{ say: '{{ name }}' }])],
  ['warning unknown-capture', list([{ commands: '(a)', say: '{{ captures[1] }}{{ captures[2] }}' }])],
  ['', list([{ phrases: 'a {b}', read: [{ commands: 'c', say: '{{ captures.b }}' }] }])],
  ['warning backtracking', list(['^(a+)+$'])],
  ['', list([`${'very (?:big )?'.repeat(40)}tea`])],
  ['warning slip', list([{ phrases: 'my name is *' }])],
  ['warning slip', list([{ phrases: '^hi$' }])],
  ['', list([{ phrases: ['(2*3|$5 off) [please]'], say: 'Type {this}.' }])],
  ['warning slip', list([{ phrases: 'i am {name}', say: 'Hi {name}' }])],
  ['warning slip', list([{ keywords: 'refund, return' }])],
  ['warning slip', list([{ name: 'command_not_found', say: 'Pardon?' }])],
  ['warning cut-short', 'responses:\n  - say: We are #1\n'],
  ['error load', list(['('])],
  ['error load', { classifiers: [{ use: 'keywords', stemm: true }, 'linear'], ...list(['a']) }],
  ['error load,error load', { classifiers: ['naive-bays'], ...list([{ phrases: '{a:nmber}' }]) }],
])('finds "%s" in %j', async (expected, bot) => {
  expect((await found(bot)).join()).toBe(expected);
});

test('exit codes, modules and JSON', () => {
  const cwd = tempFolder({
    'bot.yaml':
      "responses:\n  - { commands: a, action: f, say: '{{ vars.x }} {{ captures.y }}' }\nchains:\n  far: [{ commands: b }]\n",
    'good.mjs': "export const f = ({ vars }) => ((vars.x = 1), 'far');",
    'other.mjs': 'export const g = () => {};',
  });
  const check = (...args) => runCli(['check', ...args], { cwd });
  expect(check('bot.yaml').status).toBe(0);
  expect(check('missing.yaml').status).toBe(2);
  expect(check('bot.yaml', '-m', 'other.mjs')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('unknown-action'),
  });
  const strict = check('bot.yaml', '-m', 'good.mjs', '--strict', '--json');
  expect(strict.status).toBe(1);
  expect(JSON.parse(strict.stdout).findings).toMatchObject([
    { file: 'bot.yaml', line: 2, rule: 'unknown-capture' },
    { rule: 'no-reply' },
  ]);
  expect(readdirSync(cwd)).not.toContain('.repartee');
});

test.each([['lights.yaml'], ['shop'], ['shop', '-m', 'shop/actions.mjs'], ['booking', '-m', 'booking/actions.mjs']])(
  '%s is clean',
  (...args) => {
    const { stdout, status } = runCli(['check', '--strict', ...args], { cwd: 'conversations' });
    expect(stdout).toContain('No problems.');
    expect(status).toBe(0);
  },
);

test('silence is reported, and fails the check only for a stub', () => {
  const cwd = tempFolder({
    'bot.yaml': `responses:
  - { name: mute, commands: ^a$ }
  - { name: deny, commands: ^b$, when: false }
  - { name: start, commands: ^c$, next: form }
  - { name: act, commands: ^d$, steps: [{ action: look }] }
  - { name: both, commands: ^e$, say: Wait., action: look }
chains:
  form: { slots: { size: { type: number, ask: Size? } } }`,
    'stub.mjs': "export const look = Object.assign(() => {}, { todo: 'Look it up' });",
    'real.mjs': 'export const look = () => {};',
  });
  const check = (...args) => {
    const { ok, findings } = JSON.parse(runCli(['check', 'bot.yaml', '--json', '--strict', ...args], { cwd }).stdout);
    return [ok, ...findings.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`)];
  };
  const [mute, done] = ['2 info no-reply', '8 info no-reply'];
  expect(check()).toEqual([true, mute, '5 info no-reply', done]);
  expect(check('--module', 'real.mjs')).toEqual([true, mute, done]);
  expect(check('--module', 'stub.mjs')).toEqual([false, mute, '5 error no-reply', '6 warning stub', done]);
});
