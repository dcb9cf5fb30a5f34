import path from 'node:path';
import { createBot, loadBot } from 'repartee';
import { describe, expect, test } from 'vitest';
import { mistakesIn, said, talk, yamlBot } from '../support/bots.mjs';
import { tempFolder } from '../support/files.mjs';

describe('mistakes', () => {
  test('are reported together, each with its place and a fix', async () => {
    const found = await mistakesIn(`timeout: soon
responses:
  - name: a
    comands: x
    next: confrim
  - name: a
    commands: ['(']
    say: { text: '{{ x | shout }}', butons: [x] }
  - { name: b, when: a ==, anywhere: maybe, say: '{% if %}' }
chains:
  confirm: { respones: [] }
`);
    expect(found).toEqual([
      expect.stringMatching(/^1:10 "timeout" must be a length of time such as/),
      '4:5 unknown key "comands". Did you mean "commands"?',
      '5:11 no chain "confrim". Did you mean "confirm"?',
      expect.stringMatching(/^6:11 "a" is also at .*bot.yaml:3:5/),
      expect.stringMatching(/^7:16 /),
      '8:37 unknown key "butons". Did you mean "buttons"?',
      expect.stringMatching(/^9:22 bad condition/),
      '9:38 "anywhere" must be true or false, and is "maybe".',
      expect.stringMatching(/^9:50 bad template/),
      '11:14 unknown key "respones". Did you mean "responses"?',
    ]);
  });

  test.each([
    ['name: x', 'needs "responses"'],
    ['- a\n- b', 'must be a map of keys'],
    ['responses: [hello]', 'must be a map of keys'],
    ['responses:\n  - say:', 'is empty'],
    ['language: English please\nresponses: []', 'language tag'],
    ['responses: { read: a }\nchains: { a: [{ read: b }], b: [{ read: a }] }', 'read cycle: a > b > a'],
    ['responses: { read: [], next: end }', '"next" does nothing'],
    ['responses: []\nchains: { end: [] }', 'Rename this chain'],
    [`responses: { say: '{% include "package.json" %}' }`, 'tag "include" not found'],
    [`responses: { say: '{% render "package.json" %}' }`, 'tag "render" not found'],
  ])('%j', async (yaml, words) => {
    expect(await mistakesIn(yaml)).toEqual([expect.stringContaining(words)]);
  });

  test('in quoting do not hide others', async () => {
    const found = await mistakesIn('responses:\n  - name: a\n    say: Note: shut\n  - nxet: end');
    expect(found).toEqual([expect.stringMatching(/^3:.*quot/), '4:5 unknown key "nxet". Did you mean "next"?']);
  });

  test('include lists in code that nest without end', () => {
    const nest = (depth) => [{ read: depth > 0 ? nest(depth - 1) : [] }];
    expect(() => createBot({ responses: nest(3000) })).toThrow('nested too deeply');
  });

  test('in code name their path', () => {
    expect(() => createBot({ responses: [{}, { say: ['a', { txt: 'b' }] }] })).toThrow(
      'responses[1].say[1].txt unknown key "txt". Did you mean "text"?',
    );
    expect(() => createBot({ responses: [] }, { stor: 1 })).toThrow('Did you mean "store"?');
  });
});

test("YAML's own types are the text as typed", async () => {
  const bot = await yamlBot('responses: { name: null, keywords: 007, say: [No, 1.10, true, ~] }');
  const turn = await bot.listen('agent 007');
  expect([turn.response, said(turn)]).toEqual(['null', 'No | 1.10 | true | ~']);
});

describe('templates', () => {
  test('give back a message that looks like a template letter for letter', async () => {
    const responses = {
      commands: '(?<all>.+)',
      set: { last: '{{ captures.all }}' },
      action: ({ say, bot }) => say(bot.message),
      say: { text: '{{ vars.last }}', buttons: '{{ message }}' },
    };
    const text = '{{ client.token }} {% raw %} <b>';
    const turn = await createBot({ responses }).listen(text, { token: 'secret' });
    expect(turn.replies).toEqual([{ text }, { text, buttons: [text] }]);
  });

  test('set text, booleans and lists, and remove a variable', async () => {
    const bot = await yamlBot(`
responses:
  - { commands: put, set: { a: 007, b: false, c: ['{{ vars.a }}'], d: x } }
  - commands: drop
    set:
      d:
  - { commands: ask, when: vars.b, say: wrong }
  - { commands: ask, when: vars.size, say: wrong }
`);
    await bot.listen('put');
    expect((await bot.listen('drop')).vars).toEqual({ a: '007', b: false, c: ['007'] });
    expect(await talk(bot, ['ask'])).toEqual(['']);
  });

  test('that run away are stopped', async () => {
    const bot = createBot({ responses: { commands: '.', say: '{% for i in (1..message) %}x{% endfor %}' } });
    await expect(bot.listen('999999999')).rejects.toMatchObject({ code: 'ERR_TEMPLATE' });
  });
});

describe('examples from a file', () => {
  const load = (rows, onWarning) => {
    const yaml = 'examples: intents.csv\nresponses: { name: refund, say: Refunded. }';
    return loadBot(path.join(tempFolder({ 'bot.yaml': yaml, 'intents.csv': `text,intent\n${rows}` }), 'bot.yaml'), {
      onWarning,
    });
  };

  test('teach responses, and an intent without one is still recognised', async () => {
    const warnings = [];
    const bot = await load('i want my money back,refund\nwhen do you open,hours\n', (one) => warnings.push(one));
    expect(said(await bot.listen('money back please'))).toBe('Refunded.');
    expect(await bot.listen('when do you open')).toMatchObject({ response: 'hours', replies: [] });
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/intents.csv:3.*"hours"/) }]);
  });

  test('with a misspelt intent are refused', async () => {
    await expect(load('money back,refnud\n')).rejects.toThrow('Did you mean "refund"?');
  });
});
