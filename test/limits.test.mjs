import path from 'node:path';
import { createBot, loadBot } from 'repartee';
import { createServer } from 'repartee/server';
import { describe, expect, test } from 'vitest';
import { said } from './support/bots.mjs';
import { tempFolder } from './support/files.mjs';
import { read } from './values/one-slot.mjs';

const botWith = (response, more, options) =>
  createBot({ responses: [{ name: 'any', commands: [/^/], ...response }], ...more }, options);
const works = (promise) =>
  promise.then(
    () => true,
    (error) => error.message,
  );

describe('a template', () => {
  const text = 'x'.repeat(4000);
  const loop = (body, n = 10_000) => `{% for i in (1..${n}) %}${body}{% endfor %}`;
  const list = '{% assign a = "" | split: "," %}';
  const long = /million characters/;
  const steps = /100,000 steps/;

  test.each([
    ['a loop', { say: loop('{{ message }}') }, long],
    ['echo', { say: loop('{% echo message %}') }, long],
    ['cycle', { say: loop('{% cycle message %}') }, long],
    ['tablerow', { say: '{% tablerow i in (1..9000) %}{{ message }}{% endtablerow %}' }, long],
    ['capture', { say: `{% capture a %}${loop('{{ message }}')}{% endcapture %}` }, long],
    ['a capture that doubles', { say: loop('{% capture a %}x{{ a }}{{ a }}{% endcapture %}', 40) }, long],
    ['a filter that doubles', { say: loop('{% assign a = a | append: a | append: "x" %}', 40) }, long],
    ['replace', { say: '{{ message | replace: "x", message }}' }, long],
    ['a list of one text', { say: list + loop('{% assign a = a | push: message %}', 900) }, long],
    ['a list of itself', { say: `${list}${loop('{% assign a = a | push: a %}', 60)}{{ a | upcase }}` }, long],
    ['a padded date', { say: '{{ "now" | date: "%99999999d" }}' }, long],
    ['a range', { say: loop('', 1e9) }, long],
    ['a plain template', { say: '{{ message }}'.repeat(251) }, long],
    ['a button', { say: { text: 'a', buttons: [loop('{{ message }}')] } }, long],
    ['set', { set: { a: '{{ message }}'.repeat(200), b: '{{ vars.a }}{{ vars.a }}' } }, long],
    ['a long loop, before it prints', { say: loop('{{ message }}', 50_000) }, steps],
    ['an empty loop', { say: loop('', 200_000) }, steps],
    [
      'loops in loops',
      { say: `{% assign a = (1..999) %}{% for i in a %}{% for j in a %}{% endfor %}{% endfor %}` },
      steps,
    ],
    ['a filter that loops', { when: '(1..200000) | has_exp: "i", "i < 0"', say: 'a' }, steps],
    ['a filter that searches', { when: '(1..200000) | has: "a"', say: 'a' }, steps],
  ])('is stopped in %s', async (_, response, reason) => {
    await expect(botWith(response).listen(text)).rejects.toMatchObject({
      code: 'ERR_TEMPLATE',
      message: expect.stringMatching(reason),
    });
  });

  test.each([
    loop('{% if i > 2 %}{% break %}{% endif %}{{ i }}', 200_000),
    '{% for i in (1..200000) limit: 2 %}{{ i }}{% endfor %}',
    `${loop('', 99_000)}12`,
  ])('may leave a long range early, or just finish it: %s', async (say) => {
    expect(said(await botWith({ say }).listen('a'))).toBe('12');
  });

  test.each([loop('{{ message }}', 250), '{{ message }}'.repeat(250)])(
    'may print a million, each turn (%#)',
    async (say) => {
      const bot = botWith({ say });
      for (let turn = 0; turn < 2; turn++) expect(said(await bot.listen(text))).toHaveLength(1_000_000);
    },
  );
});

describe('a stated limit is exact:', () => {
  const load = (files) => works(loadBot(path.join(tempFolder(files), Object.keys(files)[0])));
  const json = '{ "responses": [{ "commands": "a", "say": "b" }] }';
  const setting = (value) => `responses:\n  - commands: a\n    set:\n      v: ${value}\n`;
  const numbers = (n) => Array.from({ length: n }, (_, i) => i + 1);
  const store = (n) => botWith({ action: ({ vars }) => void (vars.a = 'x'.repeat(n)) }, {}, { clock: () => 0 });
  const post = (app, payload, remoteAddress) =>
    app.inject({
      method: 'POST',
      url: '/messages',
      payload,
      remoteAddress,
      headers: { 'content-type': 'application/json' },
    });
  const EMPTY_SESSION = JSON.stringify({ v: 1, at: 0, stack: [], vars: { a: '' } }).length;

  test.each([
    ['characters in a message', 4096, (n) => works(botWith({}).listen('a'.repeat(n)))],
    ['characters in a user id', 512, (n) => works(botWith({}).listen('a', { userId: 'u'.repeat(n) }))],
    ['characters in a session', 65_536, (n) => works(store(n - EMPTY_SESSION).listen('a'))],
    ['bytes in a YAML file', 4 * 2 ** 20, (n) => load({ 'bot.yaml': `${json}\n`.padEnd(n, '#') })],
    ['bytes in another file', 16 * 2 ** 20, (n) => load({ 'bot.json': json.padEnd(n) })],
    ['levels in YAML', 100, (n) => load({ 'bot.yaml': setting('['.repeat(n - 4) + ']'.repeat(n - 4)) })],
    [
      'levels in JSON',
      100,
      (n) =>
        load({ 'bot.json': json.replace('"say": "b"', `"set": { "v": ${'['.repeat(n - 4)}${']'.repeat(n - 4)} }`) }),
    ],
    [
      'millions of characters that aliases add',
      16,
      (n) => load({ 'bot.yaml': setting(`[&a ${'x'.repeat(1_000_000)}${', *a'.repeat(n)}]`) }),
    ],
    [
      'rows above a header',
      29,
      (n) =>
        load({
          'bot.yaml': 'examples: a.csv\nresponses: [{ name: hi, say: Hi }]',
          'a.csv': `${'Title\n'.repeat(n)}text,intent\nhello,hi\n`,
        }),
    ],
    [
      'turns remembered by messageId',
      100,
      async (n) => {
        const bot = botWith({}, {}, { clock: () => 0 });
        for (const messageId of numbers(n)) await bot.listen('a', { messageId });
        return (await bot.listen('a', { messageId: 1 })).repeated;
      },
    ],
    [
      'bytes in a request',
      65_536,
      async (n) => (await post(createServer(botWith({})), '{"message":"a"}'.padEnd(n))).statusCode === 200,
    ],
    [
      'messages a minute from a visitor',
      120,
      async (n) => {
        const app = createServer(botWith({}));
        const answers = await Promise.all(numbers(n).map(() => post(app, '{"message":"a"}', '192.0.2.1')));
        return answers.every(({ statusCode }) => statusCode === 200);
      },
    ],
    [
      'chains that wait',
      3,
      async (n) => {
        const names = numbers(n + 1).map((i) => `c${i}`);
        const responses = names.map((name) => ({ commands: [name], anywhere: true, next: name }));
        const form = (name) => [name, { slots: { [name]: { type: 'email', ask: '?' } }, done: 'Done.' }];
        const warnings = [];
        const bot = createBot(
          { responses, chains: Object.fromEntries(names.map(form)) },
          { onWarning: ({ code }) => warnings.push(code) },
        );
        for (const name of names) await bot.listen(name);
        return !warnings.includes('DIGRESSION_DEPTH');
      },
    ],
    [
      'dates read',
      50,
      async (n) => {
        const bot = createBot({ responses: [{ phrases: '{_} take {d:date}', say: 'ok' }] });
        return said(await bot.listen(`${'today x x '.repeat(n - 1)}take tomorrow`)) === 'ok';
      },
    ],
    [
      'characters read by chrono',
      1000,
      async (n) => (await read('date', `x${'huomenna'.padStart(n - 1)}`, 'fi')) !== undefined,
    ],
    [
      'numbers read by chrono',
      24,
      async (n) => (await read('date', `${'7 x '.repeat(n - 2)}ja 15. maaliskuuta 2031`, 'fi')) === '2031-03-15',
    ],
    [
      'numbers looked at for a time',
      100,
      async (n) => {
        const bot = createBot({ responses: [{ phrases: '{_} take {t:time}', say: 'ok' }] });
        return said(await bot.listen(`${'1 x x '.repeat(n - 1)}take 5pm`)) === 'ok';
      },
    ],
    [
      'words read by crf',
      200,
      async (n) => {
        const examples = ['Oslo', 'Rome', 'Lima'].flatMap((city) => [
          `so so so to [${city}](city)`,
          `to [${city}](city)`,
        ]);
        const responses = [{ name: 'go', examples, say: '{{ captures.city }}' }];
        const bot = createBot({ responses, classifiers: [{ use: 'naive-bayes', threshold: 0 }] });
        return said(await bot.listen(`${'so '.repeat(n - 2)}to Oslo`)) === 'Oslo';
      },
    ],
    ['words before a date', 500, async (n) => (await read('date', `${'so '.repeat(n - 1)}tomorrow`)) !== undefined],
    [
      'numbers read',
      100,
      async (n) => {
        const bot = createBot({ responses: [{ phrases: '{_} take {n:number}', say: '{{ captures.n }}' }] });
        return said(await bot.listen(`${'1 x '.repeat(n - 1)}take seventy`)) === '70';
      },
    ],
    [
      'words searched for a typo',
      60,
      async (n) => {
        const chains = { form: { slots: { city: { type: 'city', ask: 'Where?' } }, done: 'Done.' } };
        const bot = botWith({ next: 'form' }, { entities: { city: ['Amsterdam'] }, chains });
        return (await bot.listen(`${'so '.repeat(n - 1)}Amsterdan`)).vars.city === 'Amsterdam';
      },
    ],
    [
      'words in a value with a typo',
      4,
      async (n) => {
        const city = `${'Saint '.repeat(n - 1)}Amsterdam`;
        const chains = { form: { slots: { city: { type: 'city', ask: 'Where?' } }, done: 'Done.' } };
        const bot = botWith({ next: 'form' }, { entities: { city: [city] }, chains });
        return (await bot.listen(city.replace(/m$/, 'n'))).vars.city === city;
      },
    ],
  ])('%s, %i', { timeout: 60_000 }, async (_, limit, holds) => {
    expect(await holds(limit)).toBe(true);
    expect(await holds(limit + 1)).not.toBe(true);
  });
});

test.each([
  ['hi there,hi\n\nTitle\n', [/a.csv:1:1 "hi there, hi" is above the header/, /a.csv:3:1 "Title"/]],
  ['sep=,\n', []],
  ['```csv\n', []],
])('an example table that starts with %j names each row that it leaves out', async (start, expected) => {
  const folder = tempFolder({
    'bot.yaml': 'examples: a.csv\nresponses: [{ name: hi, say: Hi }]',
    'a.csv': `${start}text,intent\nhello,hi\n`,
  });
  const warnings = [];
  await loadBot(path.join(folder, 'bot.yaml'), { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
