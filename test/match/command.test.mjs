import { createBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { botWith, capturesOf, mistakeIn } from './bots.mjs';

const r = String.raw;
const run = (command, text) => capturesOf({ commands: [command] }, text);

describe('a bare command', () => {
  test.each([
    ['\\bsí\\b', 'Sí, claro', 'así'],
    ['\\bsí\\b', 'si\u0301', 'síntoma'],
    [r`\bcaf\b`, 'é caf', 'café'],
    ['\\bпривет\\b', 'ПРИВЕТ!', 'приветствую'],
    ['\\bकम\\b', 'कम है', 'कमी'],
    ['\\b退款\\b', '我要退款吗', '我要退货'],
    [r`\biphone\b`, '我的iPhone坏了', '我的iPhones'],
    ['\\Bé', 'café', 'un ét'],
    [r`^\w+$`, 'नमस्ते', 'a€'],
    [r`^\W+$`, '€ 🙂', 'é'],
    [r`^[\w-.]+$`, 'é-ñ.x', 'é/x'],
    [r`^[^\W\d]+$`, 'éa', 'é1'],
    [r`^[\W\d]+$`, '€1', 'é1'],
    [r`^[\W^a]+$`, '€a', 'éa'],
    [r`^[^\w]+$`, '€', 'é'],
    [r`^\p{Script=Greek}+$`, 'γεια', 'geia'],
    [r`^\p{L}+$`, 'abc', 'p{L}'],
    ['^.$', '🙂', '🙂🙂'],
    ["^i'm done$", 'I’m\u00a0done ', 'im done'],
    ['^i’m done$', "I'm done", 'im done'],
    ['^say "hi"$', '\ufeffsay “h\u200bi”\n', 'say hi'],
    ['^cafe\u0301$', 'CAFÉ', 'cafe'],
    ['^❤$', '❤\ufe0f', '♡'],
    [r`e\-mail\!`, 'e-mail!', 'email!'],
    [r`^[a\-c\!]$`, '-', 'b'],
    [r`^{a}] b{2}$`, '{a}] bb', '{a}] b'],
    ['/help', '/HELP', 'help'],
    ['/usr/bin', 'see /usr/bin', 'usr'],
    ['/a/gg', '/a/gg', 'a'],
  ])('%s matches %j but not %j', async (command, yes, no) => {
    expect(await run(command, yes)).toBeDefined();
    expect(await run(command, no)).toBeUndefined();
  });

  test.each([
    ['Invite Ana,Bo', 'Ana,Bo'],
    ['  invite O’Brien\u00a0Jr ', 'O’Brien\u00a0Jr'],
    ['\u200binvite Jose\u0301', 'Jose\u0301'],
    ['invite 👩\u200d💻 ❤\ufe0f', '👩\u200d💻 ❤\ufe0f'],
    ['invite \u1112\u1161\u11ab', '\u1112\u1161\u11ab'],
  ])('captures the spelling of %j', async (text, who) => {
    expect(await run('^invite (?<who>.+)$', text)).toMatchObject({ 1: who, who });
  });

  test('leaves out groups that took no part', async () => {
    expect(await run('(?<x>a)|(b)', 'B')).toStrictEqual({ 0: 'B', 2: 'B' });
  });

  test('may name a group __proto__', async () => {
    expect(Object.entries(await run('(?<__proto__>a)', 'a'))).toContainEqual(['__proto__', 'a']);
  });
});

describe('a slashed command or a RegExp', () => {
  test.each([
    ['/^hi$/', 'hi', 'Hi'],
    ['/^hi$/i', 'Hi', 'hi '],
    [/\bcaf\b/, 'café', 'cafe'],
    [/i’m/, 'i’m', "i'm"],
    [/b/y, 'ba', 'ab'],
  ])('%s matches %j but not %j', async (command, yes, no) => {
    expect(await run(command, yes)).toBeDefined();
    expect(await run(command, no)).toBeUndefined();
  });

  test.each(['/status/g', '/status/y', Object.freeze(/status/g)])('%s remembers nothing', async (command) => {
    const bot = await botWith({ commands: [command] });
    for (let turn = 0; turn < 3; turn++) {
      expect(await bot.listen('status')).toMatchObject({ response: 'hit', via: 'command' });
    }
  });

  test('gives every hit with the g flag', async () => {
    expect(await run(r`/[A-Z]+-(\d+)/g`, 'see AB-1 and CD-22')).toEqual({
      0: 'AB-1',
      1: '1',
      all: ['AB-1', 'CD-22'],
      each: [
        { 0: 'AB-1', 1: '1' },
        { 0: 'CD-22', 1: '22' },
      ],
    });
    expect((await run('/(?<all>a)/g', 'aa')).all).toBe('a');
  });
});

test('the first response that matches and whose condition holds wins', async () => {
  const bot = await createBot({
    classifiers: [],
    responses: [
      { name: 'seven', commands: [r`(?<n>\d)`], when: 'captures.n == "7"', say: 'ok' },
      { name: 'digit', commands: [r`\d`], say: 'ok' },
      { name: 'late', phrases: ['3'], say: 'ok' },
    ],
  });
  expect((await bot.listen('7')).response).toBe('seven');
  expect((await bot.listen('3')).response).toBe('digit');
});

test.each([
  ['\bhi\b', /single quotes/],
  ['(hi', /not a valid regex: Unterminated group/],
  ['[hi', /not a valid regex/],
  ['/(hi/i', /not a valid regex/],
  [r`\Ahi`, /escapes that JavaScript has/],
  ['(?P<a>x)', /\(\?<name>/],
  ['(?i)hi', /flags at the end/],
])('refuses the command %j', async (command, message) => {
  const error = await mistakeIn({ commands: [command] });
  expect(error.code).toBe('ERR_CONVERSATION');
  expect(error.message).toMatch(message);
});
