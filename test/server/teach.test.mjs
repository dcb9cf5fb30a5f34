import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasBrowser, launchBrowser } from '../support/browser.mjs';
import { runCli } from '../support/cli.mjs';
import { tempFolder, writeFiles } from '../support/files.mjs';
import { startCli } from '../support/server.mjs';

const BOT = `# A cafe
responses:
  - { name: order, commands: '^order', say: Which size?, next: size }
  - name: hours
    examples:
      - when do you open # the usual one
      - opening hours
    say: From nine.
  - { name: where, examples: [where are you, what is your address], say: By the bridge. }
  - { name: pay, keywords: card, say: Cards are fine. }
  - { name: commandNotFound, say: Pardon? }
chains:
  size:
    responses:
      - { name: large, examples: [a large one], say: Large it is. }
      - { name: small, examples: [a small one], say: Small it is. }
`;
const OFF_TOPIC = 'commandNotFound';

async function start(cwd, args = []) {
  const server = await startCli(['dev', 'bot.yaml', '--port', '0', ...args], { cwd });
  const url = (route = '') => new URL(route, server.url).href;
  const state = async () => (await fetch(url('state'))).json();
  const post = (route, body, headers) =>
    fetch(url(route), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const say = async (message) => (await (await post('messages', { message })).json()).exchanges.at(-1);
  async function teach(message, response, more = {}) {
    const id = more.id ?? (await say(message)).id;
    return (await (await post('teach', { id, message, list: null, response, ...more })).json()).lessons[id];
  }
  const read = (name = 'bot.yaml') => readFileSync(join(cwd, name), 'utf8');
  return { cwd, url, state, post, say, teach, read, stop: server.stop };
}

describe('teaching', () => {
  let dev;
  beforeAll(async () => {
    dev = await start(tempFolder({ 'bot.yaml': BOT }));
  });
  /** The watcher has not seen these files yet when the lesson starts. */
  async function given(files) {
    writeFiles(dev.cwd, files);
    await dev.post('restart', {});
  }

  const RIVAL = '  - { name: b, examples: [where are you], say: B }\n';
  const inline = (text) => ({ 'bot.yaml': `responses:\n${RIVAL}${text}` });
  const beside = (name, text, key = 'examples') => ({
    'bot.yaml': `${key}: ${name}\n${key === 'include' ? `responses:\n${RIVAL}` : 'responses: [{ name: a, say: A }, { name: b, say: B }]\n'}`,
    [name]: text,
  });
  const included = (name, text) => beside(name, text, 'include');
  // «…» marks what is added, and ‹…› what is taken out.
  const before = (text) => text.replace(/«[^]*?»|[‹›]/g, '');
  const after = (text) => text.replace(/‹[^]*?›|[«»]/g, '');
  const mapped = (files, change) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));
  async function check(files, response, more, encode = Buffer.from) {
    await given(mapped(files, (text) => encode(before(text))));
    const lesson = await dev.teach('new one', response, more);
    expect(lesson.notes[0]).toMatch(/^Added/);
    for (const [name, text] of Object.entries(files)) {
      expect(readFileSync(join(dev.cwd, name)).toString('latin1')).toBe(encode(after(text)).toString('latin1'));
    }
  }

  test('a message that looks like mark-up stays text', async () => {
    await given(beside('e.csv', 'text,intent\nhello,a\nwhere are you,b\n'));
    await dev.teach('see [this](one)', 'a');
    expect(dev.read('e.csv')).toContain('see \\[this](one),a');
  });

  const LAYOUTS = {
    'a block list': inline(
      '  - name: a\n    examples:\n    -   x y # why«\n    -   new one»\n\n    # next\n    say: A\n',
    ),
    'a list that ends the file': inline(`  - name: a\n    examples:\n      - 'x'«\n      - 'new one'»`),
    'a list that ends in a block': inline(
      '  - name: a\n    examples:\n      - >\n        x«\n      - new one»\n    say: A\n',
    ),
    'a flow list': inline('  - { name: a, examples: [ "x"«, "new one"» ] } # c\n'),
    'a tall flow list': inline('  - name: a\n    examples: [\n      x«,» # c«\n      new one»\n    ]\n'),
    'an empty list': inline('  - { name: a, examples: [«new one»] }\n'),
    'a lone text': inline(`  - name: a\n    examples: «['»x, y«', new one]» # c\n`),
    'a lone block': inline('  - name: a\n    examples: ‹|-›«[x, new one]» # c‹\n      x›\n    say: A\n'),
    'a lone map': inline('  - name: a\n    examples:\n      «- »text: x«\n      - new one»\n'),
    'an empty key': inline('  - name: a\n    examples:« [new one]» # c\n    say: A\n'),
    'no key': inline('  - name: a # c«\n    examples:\n      - new one»\n    say: |\n      A\n'),
    'no key, in braces': inline('  - { name: a, say: A«, examples: [new one]» }\n'),
    'an included file': included('more.yml', '---\nresponses:\n  name: a\n  examples: [x«, new one»]\n...\n'),
    JSON: included('more.json', '{"responses": [{\n\t"name": "a"«,» // c«\n\t"examples": ["new one"]»\n}]}'),
    'a JSON list': beside(
      'e.json',
      '[\n  {"Label": "a", "Query": "x"},«\n  { "Label": "a", "Query": "new one" },»\n  {"text": "y", "intent": "b"}\n]',
    ),
    'a JSON map': beside('e.json', '{"a": «["»‹"›x"«, "new one"]», "b": ["y"]}'),
    'a YAML list': beside(
      'e.yaml',
      '- text: x\n  intent: a«\n- text: new one\n  intent: a»\n# b\n- { text: y, intent: b }\n',
    ),
    CSV: beside('e.csv', 'Title\nnote;Intent;Text\nn;a;"x\ny"«\n;a;new one»\n;b;z\n'),
    TSV: beside('e.tsv', '"text"\t"intent"\n"y"\t"b"\n"x"\t"a"«\n"new one"\t"a"»'),
  };
  test.each(Object.entries(LAYOUTS))('adds to %s, and keeps the rest', (_, files) => check(files, 'a'));

  test.each([
    ['a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['UTF-16BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text.replace(/Title|# c/, '# café'), 'latin1')],
  ])('keeps %s', async (_, encode) => {
    for (const layout of ['CSV', 'a tall flow list']) await check(LAYOUTS[layout], 'a', {}, encode);
  });

  test.each([
    inline('«  - { name: commandNotFound, examples: [new one] }\n»'),
    beside('e.csv', 'text,intent\nx,a\ny,b\n«new one,oos\n»'),
    beside('e.yaml', 'a: [x]\nb: y\n«oos:\n  - new one\n»'),
    beside('e.csv', 'text,intent\nz,commandNotFound\n«new one,commandNotFound\n»x,a\ny,b\n'),
  ])('marks a message as off topic %#', (files) => check(files, OFF_TOPIC));

  const withRival = (examples) =>
    inline(`  - { name: a, examples: [x«, new one»] }\n  - name: c\n    examples:${examples}\n`);
  test.each([
    withRival('\n‹      - New one!\n›      - y'),
    withRival('\n      - y\n      ‹- new one ›# c'),
    withRival('\n    ‹- new one›«  []»'),
    withRival(' [‹new one, ›y‹, NEW ONE›]'),
    withRival(' ‹new one›«[]»'),
    beside('e.csv', 'text,intent\n‹new one,b\n›x,a\n«new one,a\n»y,b\n'),
    beside('e.json', '{"a": ["x"«, "new one"»], "b": [\n  "y"‹,\n  "new one"›\n]}'),
  ])('moves an example, when told to %#', async (files) => {
    await given(mapped(files, before));
    expect(await dev.teach('new one', 'a')).toMatchObject({ status: 'taken', retry: { move: true } });
    expect(dev.read()).toBe(before(files['bot.yaml']));
    await check(files, 'a', { move: true });
  });

  test.each(['a block list', 'a flow list', 'JSON', 'CSV'])('keeps any text as text in %s', async (layout) => {
    await given(mapped(LAYOUTS[layout], before));
    const pieces = [
      ...`"'#:,;|\\\n\t\b\f[]{}&*!%=- é😀\u2028\x85`,
      ': ',
      ' #',
      '[x](y)',
      '{{ z }}',
      '\\b',
      '“q”',
      '---',
    ];
    const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
    for (const [index, [head, tail]] of fc.sample(fc.tuple(noise, noise), { seed: 1, numRuns: 20 }).entries()) {
      const message = `${head}word${index}${tail}`;
      expect((await dev.teach(message, 'a')).notes[0], JSON.stringify(message)).toMatch(/^Added/);
    }
    const result = runCli(['check', 'bot.yaml'], { cwd: dev.cwd });
    expect(result.status, result.stdout).toBe(0);
  });

  test('writes nothing that a spreadsheet would run, or that the encoding lacks', async () => {
    await given(beside('e.csv', Buffer.from('text,intent\ny,b\nun café,a\n', 'latin1')));
    await dev.teach('=SUM(A1)', 'a');
    expect((await dev.teach('tea 🍵', 'a')).notes[0]).toContain('Save it as UTF-8');
    expect(dev.read('e.csv')).toMatch(/,a\n" =SUM\(A1\)",a\n$/);
  });

  test('answers anew where the message was said, and leaves the conversation alone', async () => {
    await given({ 'bot.yaml': BOT });
    await dev.teach('opening hours', 'hours');
    await dev.say('order');
    const { id } = await dev.say('venti');
    await dev.say('a small one');
    const lesson = await dev.teach('venti', 'large', { id, list: 'size' });
    expect(lesson).toMatchObject({ status: 'learnt', replies: [{ text: 'Large it is.' }] });
    expect(dev.read()).toBe(BOT.replace('a large one', 'a large one, venti'));
    expect((await dev.say('opening hours')).response).toBe('hours');
  });

  test.each([
    ['Opening hours?', 'hours', 'already an example of "hours" at bot.yaml:7'],
    ['order of opening', 'hours', 'command of "order" at bot.yaml:3'],
    ['order a rocket', OFF_TOPIC, 'command of "order"'],
    ['???', 'hours', 'no words'],
    ['hello', 'gone', 'no response "gone"'],
  ])('does not add %j to %s', async (message, response, note) => {
    await given({ 'bot.yaml': BOT });
    expect((await dev.teach(message, response)).notes[0]).toContain(note);
    expect(dev.read()).toBe(BOT);
  });

  test.each([
    ['address on a card', { response: 'where' }, 'keywords still chooses "pay"'],
    ['venti', { response: 'large', list: 'size' }, 'heard only in "size"'],
  ])('says why %j still gets another answer', async (message, target, note) => {
    await given({ 'bot.yaml': BOT });
    const { status, notes } = await dev.teach(message, undefined, target);
    expect([status, notes.at(-1)]).toEqual(['unlearnt', expect.stringContaining(note)]);
  });

  test.each([
    ['an anchor', '  - { name: a, examples: &e [x] }\n  - { name: c, examples: *e }\n', 'anchor'],
    ['an alias', '  - { name: c, examples: &e [x] }\n  - { name: a, examples: *e }\n', 'alias'],
    ['a merge', '  - &c { name: c, examples: [x] }\n  - { <<: *c, name: a }\n', 'anchor'],
    ['a broken file', '  - { name: a, next: nowhere }\n', 'does not load'],
  ])('leaves %s alone', async (_, text, note) => {
    await given(inline(text));
    expect(await dev.teach('new one', 'a')).toMatchObject({
      status: 'refused',
      notes: [expect.stringContaining(note)],
    });
    expect(dev.read()).toBe(inline(text)['bot.yaml']);
  });

  test('writes through a link, keeps the mode, and respects a read-only file', async () => {
    await given({ ...beside('link.csv', ''), 'link.csv.real': 'text,intent\ny,b\nx,a\n' });
    const [link, real] = ['linked.csv', 'link.csv.real'].map((name) => join(dev.cwd, name));
    symlinkSync(real, link);
    await given({ 'bot.yaml': dev.read().replace('link.csv', 'linked.csv') });
    chmodSync(real, 0o440);
    expect((await dev.teach('new one', 'a')).notes[0]).toContain('read-only');
    chmodSync(real, 0o660);
    await dev.teach('new one', 'a');
    expect(dev.read('link.csv.real')).toContain('new one');
    expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o660]);
    expect(readdirSync(dev.cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('keeps each of several lessons given at once', async () => {
    await given({ 'bot.yaml': BOT });
    const { id } = await dev.say('hello');
    const messages = ['early birds', 'late nights', 'bank holidays'];
    await Promise.all(messages.map((message) => dev.teach(message, 'hours', { id })));
    for (const message of messages) expect(dev.read()).toContain(`- ${message}\n`);
  });

  test('refuses other sites, other hosts and malformed bodies', async () => {
    await given({ 'bot.yaml': BOT });
    const body = { id: (await dev.say('hello')).id, message: 'hello', list: null, response: 'hours' };
    const status = async (...args) => (await dev.post('teach', ...args)).status;
    expect(await status(body, { origin: 'http://elsewhere.example' })).toBe(403);
    expect(await status(body, { 'sec-fetch-site': 'same-site' })).toBe(403);
    expect(await status(body, { 'content-type': 'text/plain' })).toBe(400);
    expect(await status({ ...body, response: undefined })).toBe(400);
    expect(await status({ ...body, id: 'unknown' })).toBe(404);
    const options = { method: 'POST', headers: { host: 'elsewhere.example', 'content-type': 'application/json' } };
    const rebound = await new Promise((done) => request(dev.url('teach'), options, done).end(JSON.stringify(body)));
    expect(rebound.resume().statusCode).toBe(403);
    expect(dev.read()).toBe(BOT);
  });
});

const MARKUP = '<img src=x onerror=alert(1)>';

async function startWithLog() {
  const cwd = tempFolder({ 'bot.yaml': BOT });
  const input = [MARKUP, 'zebra', 'Zebra!', 'parking nearby', 'opening hours', 'Parking nearby?', 'any parking nearby'];
  runCli(['chat', 'bot.yaml', '--log', 'chat.log'], { cwd, input: input.join('\n') });
  const dev = await start(cwd, ['--log', 'chat.log']);
  onTestFinished(() => dev.stop());
  return dev;
}

describe('dev --log', () => {
  test('groups what is unanswered, and drops what is settled at the next start', async () => {
    const { cwd, state, teach } = await startWithLog();
    const rows = ({ backlog }) =>
      backlog.groups.map((group) => group.map(({ count, message }) => `${count} ${message}`));
    expect(rows(await state())).toEqual([['2 parking nearby', '1 any parking nearby'], ['2 zebra'], [`1 ${MARKUP}`]]);
    const [[parking], [zebra]] = (await state()).backlog.groups;
    await teach(parking.message, 'where', { id: parking.id });
    await teach(zebra.message, OFF_TOPIC, { id: zebra.id });
    await expect.poll(async () => (await state()).backlog.groups[0][1].answer).toBe('where');
    expect(rows(await (await start(cwd, ['--log', 'chat.log'])).state())).toEqual([[`1 ${MARKUP}`]]);
  });

  test.each(['missing.log', 'bot.yaml'])('stops at %s', (log) => {
    const result = runCli(['dev', 'bot.yaml', '--port', '0', '--log', log], { cwd: tempFolder({ 'bot.yaml': BOT }) });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(log) });
  });
});

describe.skipIf(!hasBrowser)('in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  test('teaches from the chat and from the log, and moves an example', async () => {
    const { url, read } = await startWithLog();
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    await page.goto(url());
    async function teach(row, label) {
      await row.getByRole('button', { name: 'Teach' }).click();
      await row.getByLabel('Right response').selectOption({ label });
      await row.getByRole('button', { name: 'Add example' }).click();
    }
    const lesson = (row) => expect.poll(() => row.locator('.lesson').textContent(), { timeout: 15_000 });
    await page.getByLabel('Message', { exact: true }).fill('sundays too');
    await page.keyboard.press('Enter');
    const exchange = page.locator('#log .exchange');
    await teach(exchange, 'where');
    await lesson(exchange).toMatch(/Added to "where" at bot.yaml:9.*By the bridge/);
    await teach(exchange, 'hours');
    await exchange.getByRole('button', { name: 'Move it' }).click();
    await lesson(exchange).toContain('From nine.');
    expect(read()).toBe(BOT.replace('- opening hours\n', '$&      - sundays too\n'));

    const row = page.locator('#backlog li').last();
    await teach(row, 'Nothing: off topic');
    await lesson(row).toContain('Pardon?');
    expect(read()).toContain(`examples: ['${MARKUP}']`);
    expect(await page.locator('img:not(.logo)').count()).toBe(0);
    expect(complaints).toEqual([]);
  });
});
