import { readFileSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { createBot, escapeMarkdown } from 'repartee';
import { createServer } from 'repartee/server';
import { describe, expect, test } from 'vitest';
import { mistakesIn, talk, yamlBot } from '../support/bots.mjs';
import { cli, run, runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const botOf = (response) => createBot({ classifiers: [], responses: [{ commands: '.', ...response }] });
const repliesTo = async (say, v) => (await botOf({ say }).listen('go', { v })).replies;
const addressesIn = (markdown) =>
  [...marked(markdown).matchAll(/<(?:a href|img src)="([^"]*)"/g)].map(([, url]) => url);

describe('a reply', () => {
  test.each([
    [
      { markdown: '# Hi\n\n- _a_\n- [b](tel:+44)\n' },
      { text: 'Hi\n\n- a\n- b (tel:+44)', markdown: '# Hi\n\n- _a_\n- [b](tel:+44)' },
    ],
    [
      { markdown: '*a*', text: 'own' },
      { text: 'own', markdown: '*a*' },
    ],
    [{ image: 'https://a.example/i' }, { text: 'https://a.example/i', image: { url: 'https://a.example/i' } }],
    [
      { image: { url: 'https://a.example/i', alt: 'A' } },
      { text: 'A', image: { url: 'https://a.example/i', alt: 'A' } },
    ],
  ])('has a plain text, from a definition or an action: %j', async (reply, expected) => {
    expect(await repliesTo(reply)).toStrictEqual([expected]);
    expect((await botOf({ action: ({ say }) => say(reply) }).listen('go')).replies).toStrictEqual([expected]);
  });

  test('loses the links, image and buttons whose address is not allowed', async () => {
    const reply = (url) => ({ markdown: `[a](${url})`, image: url, buttons: [{ title: 'B', url }] });
    const bare = [{ text: 'a', markdown: 'a' }];
    expect(await repliesTo(reply('{{ client.v }}'), 'javascript:x')).toEqual(bare);
    expect((await botOf({ action: ({ say }) => say(reply('javascript:x')) }).listen('go')).replies).toEqual(bare);
    expect(await repliesTo(reply('https://a.example/t/{{ client.v }}'), '..')).toEqual(bare);
    const url = 'https://a.example/?a=1&b=2';
    expect(await repliesTo(reply('{{ client.v }}'), url)).toEqual([
      { ...reply(url), image: { url }, text: `a (${url})` },
    ]);
  });

  test('has its mistakes located', async () => {
    const mistakes = await mistakesIn(`responses:
  - commands: a
    say:
      - markdown: '[a](javascript:x)'
      - image: 'mailto:a@b.example'
      - { text: a, buttons: [{ title: b }, { title: c, url: 'https://a.example{{ message }}' }] }
      - markdown: '[a](https://a.example/{{ message | url_encode }})'
      - { text: a, buttons: [{ value: b }] }
`);
    expect(mistakes).toEqual(
      [
        /^4:19 .*cannot be a link/,
        /^5:16 .*cannot be an image/,
        /^6:30 .*one of/,
        /^6:61 .*choose the site/,
        /^7:19 .*url_encode/,
        /^8:30 "title"/,
      ].map((mistake) => expect.stringMatching(mistake)),
    );
  });
});

describe('values in Markdown', () => {
  const V = '{{ client.v }}';
  const OWN = 'https://shop.example/t/';
  // Each template, with the number of addresses that its author made.
  const TEMPLATES = [
    ...[
      V,
      `a ${V} b`,
      `${V}${V}`,
      `**${V}**`,
      `_${V}_s`,
      `# ${V}`,
      `> ${V}`,
      `- ${V}\n- b`,
      `[${V}]`,
      `<${V}>`,
      `[a]${V}`,
      `\\${V}`,
      `&${V};`,
      `@${V}`,
      `ww${V}`,
    ].map((source) => [source, 0]),
    ...[
      `\`${V}\``,
      `\`${V}\`{{ none }}\`${V}\``,
      `\`\`\`\n${V}\n\`\`\``,
      `> - \`\`\`\n>   ${V}\n>   \`\`\``,
      `    ${V}`,
      `<b title="${V}">`,
      `|a|\n|-|\n|${V}|`,
    ].map((source) => [source, 0]),
    ...[
      '{{ client.v | raw }}',
      '{{ client.v | append: "" }}',
      '{% echo client.v %}',
      '{% liquid echo client.v %}',
      '{% cycle client.v %}',
      `{% capture c %}${V}{% endcapture %}{{ c }}`,
      '{% assign c = client.v %}{{ c }}',
      '{% assign all = client.v | split: "" %}{% for c in all %}{{ c }}{% endfor %}',
    ].map((source) => [source, 0]),
    ...[
      `[${V}](${OWN})`,
      `${V}[a](${OWN})`,
      `[a](${OWN}x${V})`,
      `![${V}](${OWN}?q=${V})`,
      `${OWN}x${V}`,
      `[\`${V}\`](${OWN})`,
    ].map((source) => [source, 1]),
  ];
  const BITS = [
    ...'[]()<>!*_`~\\&#@:|-+=."\' \n\r\t\u2028é😀',
    '\n\n',
    '    ',
    '```',
    '1. ',
    '# ',
    'w',
    'www.',
    'bad.example',
    'https://bad.example',
    'a@bad.example',
    '[x](https://bad.example)',
    '![x](//bad.example)',
    '](https://bad.example)',
    '<https://bad.example>',
    '<img src="x">',
    '&lt;',
    '&#91;',
    '[x]: https://bad.example',
    'zq0x',
    '$&',
  ];

  function* values(count, seed = 16) {
    const below = (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
    while (count-- > 0) yield Array.from({ length: 1 + below(7) }, () => BITS[below(BITS.length)]).join('');
  }

  test.each(TEMPLATES)('make no address in %j', async (markdown, own) => {
    const bot = botOf({ say: { markdown } });
    for (const v of values(200)) {
      const [reply] = (await bot.listen('go', { v })).replies;
      const found = addressesIn(reply?.markdown ?? '');
      expect(
        found.filter((url) => !url.startsWith(OWN)),
        JSON.stringify(v),
      ).toEqual([]);
      // A bracket in a code span can cost a link its formatting.
      if (!markdown.startsWith('[`')) expect(found, JSON.stringify(v)).toHaveLength(own);
    }
  });

  test('read back as they were, from a template or escapeMarkdown', async () => {
    const template = botOf({ say: { markdown: V } });
    const action = botOf({ action: ({ client, say }) => say({ markdown: client.v }) });
    // Spaces that end a line are not kept.
    for (const v of [...values(500)].filter((value) => !value.endsWith(' '))) {
      const [{ text, markdown }] = (await template.listen('go', { v })).replies;
      expect(text).toBe(v);
      for (const source of [markdown, escapeMarkdown(v)]) {
        expect(marked(source), JSON.stringify(v)).toMatch(/^<p>[^<]*<\/p>\n$/);
        expect(await talk(action, ['go'], { v: source }), source).toEqual([v]);
      }
    }
  });

  test("leave the author's own mark-up in loops and raw blocks", async () => {
    const markdown = '{% for x in client.v %}\n- **{{ x }}**{% endfor %}\n\n{% raw %}`{{ x }}`{% endraw %}';
    expect((await repliesTo({ markdown }, ['a*', 'b']))[0].markdown).toBe('- **a\\***\n- **b**\n\n`{{ x }}`');
  });
});

const FORM = `
sentences: true
responses:
  - { commands: '^order', next: order }
  - { name: hours, commands: '^when', say: Nine. }
  - commands: '^menu ?(?<x>.*)'
    say:
      markdown: '**Pick** {{ captures.x }}'
      image: https://a.example/i.png
      buttons:
        - { title: Map, url: 'https://a.example/' }
        - { title: Hours, value: /hours }
        - { title: Yours, value: '{{ captures.x }}' }
  - { name: commandNotFound, say: What? }
chains:
  order:
    slots:
      size: { type: number, ask: Size?, buttons: [{ title: '1', value: '2' }, { title: '2', value: '3' }, { title: Large, value: '9' }] }
      wrap:
        type: boolean
        ask: { markdown: '*Wrap?*' }
        buttons: [{ title: Terms, url: 'https://a.example/' }, { title: Paper, value: p }, { title: Bare, value: b }]
    done: { markdown: '{{ vars.size }} {{ vars.wrap }}' }
`;

describe('value buttons', () => {
  test.each([
    [['order', '9', 'p'], '9 true'],
    [['order', ' large', 'BARE'], '9 false'],
    [['order', '2', 'b'], '2 false'],
    [['menu', '/hours'], 'Nine.'],
    [['menu', 'hours'], 'Nine.'],
    [['menu when', 'Yours'], 'Nine.'],
    [['menu', 'x', 'hours'], 'What?'],
    [['menu /order', 'Yours'], 'What?'],
  ])('%j', async (messages, last) => {
    expect((await talk(await yamlBot(FORM), messages)).at(-1)).toBe(last);
  });
});

describe('channels and tools', () => {
  const TEST = `bot: bot.yaml
tests:
  - name: menu
    steps:
      - user: menu
        markdown: '**Pick**'
        image: https://a.example/i.png
        buttons: [Map, { title: Hours, value: /hours }]
`;

  test('a test expects them', () => {
    const cwd = tempFolder({
      'bot.yaml': FORM,
      'a.test.yaml': TEST,
      'b.test.yaml': TEST.replace(/Pick|i\.png|\/hours/g, 'x'),
    });
    expect(runCli(['test', 'a.test.yaml'], { cwd }).stdout).toContain('1 passed');
    expect(runCli(['test', 'b.test.yaml'], { cwd }).stdout).toMatch(/markdown:[^]*image:[^]*buttons:/);
  });

  test('check reads their templates', () => {
    const say = "{ markdown: '{{ a }}', image: '{{ b }}', buttons: [{ title: t, value: '{{ c }}' }] }";
    const cwd = tempFolder({ 'bot.yaml': `responses: [{ commands: a, say: ${say} }]` });
    expect(runCli(['check', 'bot.yaml'], { cwd }).stdout.match(/templates have no "."/g)).toHaveLength(3);
  });

  test('a log of them replays, and hides a secret that is escaped or encoded', () => {
    const done =
      "{ markdown: '{{ vars.pin }} [a](https://a.example/{{ vars.pin }})', buttons: [{ title: a, value: '{{ vars.pin }}' }] }";
    const secret = `responses: [{ commands: in, next: f }]\nchains: { f: { slots: { pin: { ask: Pin?, secret: true } }, done: ${done} } }`;
    const cwd = tempFolder({ 'bot.yaml': FORM, 'secret.yaml': secret });
    runCli(['chat', 'secret.yaml', '--log', 'secret.log'], { cwd, input: 'in\nhunter_é *2\n' });
    const log = readFileSync(path.join(cwd, 'secret.log'), 'utf8');
    expect(log).toContain('"markdown":"[secret] [a](https://a.example/[secret])"');
    expect(log).not.toContain('hunter');
    runCli(['chat', 'bot.yaml', '--log', 'a.log'], { cwd, input: 'menu\nhours\n' });
    expect(runCli(['replay', 'bot.yaml', 'a.log'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  });

  test.skipIf(process.platform !== 'linux')('a terminal shows styles and numbers, and obeys no value', () => {
    const cwd = tempFolder({ 'bot.yaml': FORM.replace('**Pick**', '**Pick** &#27;[2J') });
    const command = `"${process.execPath}" "${cli}" chat bot.yaml`;
    const { stdout } = run('script', ['-qec', command, '/dev/null'], {
      cwd,
      input: 'menu\n1\n\x04',
      env: { FORCE_COLOR: '1' },
    });
    expect(stdout).toContain('\x1b[1mPick\x1b[22m \\u001b[2J');
    expect(stdout).toMatch(/\[Map: https:\/\/a.example\/\] \[1: Hours\][^]*Nine\./);
  });

  test("Rasa's channel", async () => {
    const payload = { sender: 'a', message: 'menu' };
    const response = await createServer(await yamlBot(FORM)).inject({
      method: 'POST',
      url: '/webhooks/rest/webhook',
      payload,
    });
    const buttons = [
      { type: 'web_url', title: 'Map', url: 'https://a.example/' },
      { title: 'Hours', payload: '/hours' },
    ];
    expect(response.json()).toEqual([
      { recipient_id: 'a', text: '**Pick**', buttons },
      { recipient_id: 'a', image: 'https://a.example/i.png' },
    ]);
  });
});
