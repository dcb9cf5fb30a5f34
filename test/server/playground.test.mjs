import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasBrowser, launchBrowser } from '../support/browser.mjs';
import { startCli } from '../support/server.mjs';

const MARKUP = '<img src=x onerror="document.title=1">';
const BOT = `name: <b>Cafe</b>
responses:
  - name: vip
    commands: '^order'
    when: client.vip
    say: At once.
  - name: order
    commands: '^order (?<drink>\\w+)'
    set: { drink: '{{ captures.drink }}' }
    say: { text: Which size?, buttons: [Small, Large] }
    next: size
  - name: echo
    commands: '^echo (?<text>.+)'
    say: { text: '{{ captures.text }}', buttons: ['{{ captures.text }}'] }
  - { name: hours, examples: [when do you open, opening hours, are you open today], say: From nine. }
  - { name: where, examples: [where are you, what is your address, how do I find you], say: By the bridge. }
chains:
  size:
    responses:
      - { name: sized, commands: 'small|large', say: 'One {{ vars.drink }}.' }
`;

const eventually = (read) => expect.poll(read, { timeout: 15_000 });

async function start(command, files = { 'bot.yaml': BOT }, args = ['bot.yaml']) {
  const cwd = mkdtempSync(join(tmpdir(), 'playground-'));
  const write = (name, text) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  const server = await startCli([command, ...args, '--port', '0'], { cwd });
  onTestFinished(async () => {
    await server.stop();
    rmSync(cwd, { recursive: true });
  });
  const url = (route = '') => new URL(route, server.url).href;
  const state = async () => (await fetch(url('state'))).json();
  const post = (route, body, headers) =>
    fetch(url(route), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const say = async (message) => (await (await post('messages', { message })).json()).exchanges.at(-1);
  return { cwd, url, write, state, post, say, stop: server.stop };
}

const EXAMPLES = Array.from({ length: 400 }, (_, n) => `this is example number ${n},hi\n`).join('');
const large = (word) => `classifiers: [{ use: gated, word: ${word} }]
examples: examples.csv
responses: [{ name: hi, commands: ^hi, say: ${word} }, { name: bye, say: Bye. }]
`;
/** Its training holds its thread until there is a file `<word>.go`, and adds the process's id to `<word>.pid`. */
const GATED = `import { appendFileSync, existsSync } from 'node:fs';
export const gated = {
  name: 'gated',
  create(intents, { word }, host) {
    host.saved('1', () => {
      appendFileSync(word + '.pid', process.pid + ' ');
      const pause = new Int32Array(new SharedArrayBuffer(4));
      for (let n = 0; n < 3000 && !existsSync(word + '.go'); n++) Atomics.wait(pause, 0, 0, 10);
      return word;
    });
    return { classify: () => [] };
  },
};`;

/** A large bot that says "one", and is being trained to say "two". */
async function startTraining(plugin = GATED) {
  const files = {
    'bot.yaml': large('one'),
    'examples.csv': `text,intent\n${EXAMPLES}`,
    'plugin.mjs': plugin,
    'actions.mjs': `import { appendFileSync } from 'node:fs'; appendFileSync('runs', 'once'); export function act() {}`,
    'one.go': '',
  };
  const server = await start('dev', files, ['bot.yaml', '--module', 'plugin.mjs', '--module', 'actions.mjs']);
  const read = (name) => (existsSync(join(server.cwd, name)) ? readFileSync(join(server.cwd, name), 'utf8') : '');
  server.write('bot.yaml', large('two'));
  await eventually(() => read('two.pid')).not.toBe('');
  const word = async () => (await server.say('hi')).replies[0].text;
  return { ...server, read, word, trainer: Number(read('two.pid')) };
}

const ended = (pid) =>
  eventually(() =>
    Promise.resolve()
      .then(() => process.kill(pid, 0))
      .catch(({ code }) => code),
  ).toBe('ESRCH');

describe('repartee dev, while a large bot trains', () => {
  test('answers with the last good bot, and trains once', async () => {
    const { write, state, read, word, trainer } = await startTraining();
    expect(await word()).toBe('one');
    expect(await state()).toMatchObject({ training: true, loads: 1 });
    write('two.go', '');
    await eventually(word).toBe('two');
    expect(await state()).toMatchObject({ training: false, loads: 2 });
    expect([read('two.pid'), read('runs')]).toEqual([`${trainer} `, 'once']);
  });

  test('drops the run for a further edit', async () => {
    const { write, state, word, trainer } = await startTraining();
    write('three.go', '');
    write('bot.yaml', large('three'));
    await eventually(word).toBe('three');
    expect((await state()).loads).toBe(2);
    await ended(trainer);
  });

  test('keeps the last good bot after a broken edit', async () => {
    const { write, state, word } = await startTraining();
    write('bot.yaml', large('two').replace('say: Bye.', 'next: nowhere'));
    await eventually(async () => (await state()).errors[0]?.message).toMatch(/bot\.yaml:3.*nowhere/);
    expect(await state()).toMatchObject({ training: false, loads: 1 });
    expect(await word()).toBe('one');
  });

  test('keeps the last good bot when the run is killed', async () => {
    const { state, word, trainer } = await startTraining();
    process.kill(trainer, 'SIGKILL');
    await eventually(async () => (await state()).errors[0]?.message).toContain('ended by SIGKILL');
    expect(await word()).toBe('one');
  });

  test('ends the run when it is stopped', async () => {
    const { stop, trainer } = await startTraining();
    expect(await stop()).toBe(0);
    await ended(trainer);
  });

  test('trains in its own process if a module cannot run twice', async () => {
    const { write, word } = await startTraining(`${GATED} appendFileSync('lock', '', { flag: 'ax' });`);
    write('two.go', '');
    await eventually(word).toBe('two');
  });
});

describe('repartee dev', () => {
  test('keeps the last 200 turns', async () => {
    const { post, state } = await start('dev', { 'bot.yaml': 'responses: [{ commands: ^n, say: "{{ message }}" }]' });
    const kept = async () => (await state()).exchanges.map(({ replies }) => replies[0].text);
    const sent = Array.from({ length: 201 }, (_, n) => `n${n}`);
    for (const message of sent.slice(0, 200)) await (await post('messages', { message })).arrayBuffer();
    expect(await kept()).toEqual(sent.slice(0, 200));
    await post('messages', { message: sent[200] });
    expect(await kept()).toEqual(sent.slice(1));
  });

  test('reloads for includes, examples, entities, new files and saves by rename', async () => {
    const files = {
      'bot/bot.yaml': `include: ../more.yaml\nexamples: ../examples.csv\nentities: { tea: { file: ../teas.txt } }\n`,
      'more.yaml': `responses:\n  - { name: hi, commands: ^hi, say: Hello. }\n  - { name: bye, say: Bye. }\n`,
      'examples.csv': 'text,intent\ngood day,hi\nsee you,bye\n',
      'teas.txt': 'assam\n',
    };
    const { cwd, write, state, say } = await start('dev', files, ['bot']);
    expect((await state()).errors).toEqual([]);
    const edits = [
      () => write('examples.csv', `${files['examples.csv']}farewell,bye\n`),
      () => write('teas.txt', 'assam\nsencha\n'),
      () => write('bot/new/extra.yaml', 'responses: [{ name: extra, commands: ^extra, say: More., action: absent }]'),
      () => {
        write('more.tmp', files['more.yaml'].replace('Hello', 'Howdy'));
        renameSync(join(cwd, 'more.tmp'), join(cwd, 'more.yaml'));
      },
    ];
    for (const [index, edit] of edits.entries()) {
      edit();
      await eventually(async () => (await state()).loads).toBe(index + 2);
    }
    expect((await say('hi')).replies).toEqual([{ text: 'Howdy.' }]);
    expect(JSON.stringify((await state()).warnings)).toContain('absent');
    expect((await say('extra')).error).toContain('absent');
  });

  test('starts with a broken bot, and answers once the missing file is there', async () => {
    const { write, state, say } = await start('dev', { 'bot.yaml': 'include: more.yaml\n' });
    expect((await state()).errors[0]).toMatchObject({
      message: expect.stringContaining('bot.yaml:1'),
      code: 'include: more.yaml',
    });
    expect((await say('order tea')).error).toContain('No bot has loaded');
    write('more.yaml', BOT);
    await eventually(async () => (await state()).errors).toEqual([]);
    expect(await say('order tea')).toMatchObject({ response: 'order', to: 'size' });
  });

  test('goes back to the default list, with its variables, when an edit removes the chain', async () => {
    const { write, state, say } = await start('dev');
    await say('order tea');
    write('bot.yaml', BOT.replace('next: size', 'next: cup').replace('  size:', '  cup:'));
    await eventually(async () => (await state()).active).toBe('default');
    expect(await say('echo hi')).toMatchObject({ response: 'echo', vars: { drink: 'tea' } });
  });

  test('runs an action once, and says when it changed the course of the turn', async () => {
    const files = {
      'bot.yaml': BOT.replace('next: size', 'next: size\n    action: refuse'),
      'actions.mjs': `let calls = 0; export function refuse({ vars }) { vars.calls = ++calls; return 'end'; }`,
    };
    const { say } = await start('dev', files, ['bot.yaml', '--module', 'actions.mjs']);
    expect(await say('order tea')).toMatchObject({ diverged: true, to: 'default', vars: { calls: 1 } });
    expect(await say('echo hi')).toMatchObject({ diverged: false });
  });

  test('refuses other sites, other hosts and malformed bodies', async () => {
    const { url, post, state } = await start('dev');
    const message = { message: 'order tea' };
    expect(url()).toContain('//127.0.0.1:');
    expect((await post('messages', message, { origin: 'http://elsewhere.example' })).status).toBe(403);
    expect((await post('messages', message, { 'sec-fetch-site': 'same-site' })).status).toBe(403);
    expect((await fetch(url('state'), { headers: { 'sec-fetch-site': 'cross-site' } })).status).toBe(403);
    expect((await post('messages', {})).status).toBe(400);
    const rebound = await new Promise((done) => get(url('state'), { headers: { host: 'elsewhere.example' } }, done));
    expect(rebound.resume().statusCode).toBe(403);
    expect((await state()).exchanges).toEqual([]);
  });
});

describe.skipIf(!hasBrowser)('in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(command, viewport = { width: 1400, height: 800 }, starting = start(command)) {
    const server = await starting;
    const page = await browser.newPage({ viewport });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (entry) => entry.type() === 'error' && complaints.push(entry.text()));
    onTestFinished(() => page.close());
    await page.goto(server.url());
    const type = async (message) => {
      await page.getByLabel('Message', { exact: true }).fill(message);
      await page.keyboard.press('Enter');
    };
    const text = (selector) => eventually(async () => (await page.locator(selector).allTextContents()).at(-1));
    const click = (name) => page.getByRole('button', { name, exact: true }).click();
    return { ...server, page, complaints, type, text, click };
  }

  test.each(['dev', 'serve'])('%s chats, takes a click, keeps markup as text and fits a phone', async (command) => {
    const { page, complaints, type, text, click } = await open(command, { width: 390, height: 780 });
    await type('order tea');
    await click('Large');
    await text('.bubble.bot').toBe('One tea.');
    await type(`echo ${MARKUP}`);
    await text('.bubble.bot').toBe(MARKUP);
    await text('.bubble.user').toBe(`echo ${MARKUP}`);
    await text('.choice').toBe(MARKUP);
    await text('h1').toBe('<b>Cafe</b>');
    expect(await page.locator('img:not(.logo)').count()).toBe(0);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    expect(complaints).toEqual([]);
  });

  test('greets, shows a timer set before an edit, words a failure, and hands off and back', async () => {
    const bot = (wait) => `greeting: welcome
onError: Sorry.
responses:
  - { name: welcome, say: { markdown: '**Hello.**' } }
  - { name: brew, commands: ^brew, say: On it., later: { after: ${wait}, run: ready } }
  - { name: ready, say: Ready. }
  - { name: broken, commands: ^break, action: absent }
  - { name: person, commands: ^human, say: One moment., handOff: true }
`;
    const { page, write, type, text, click } = await open('dev');
    write('bot.yaml', bot('2s'));
    await text('.bubble strong').toBe('Hello.');
    await type('brew');
    await text('#why').toContain('Timersready at');
    write('bot.yaml', bot('1h'));
    await text('#log .exchange').toBe('BotReady.Pushed');
    await type('break');
    await text('#log .exchange').toMatch(/Sorry\..*absent/);
    await type('human');
    await type('brew');
    await text('.outcome strong').toBe('A person has the conversation');
    await click('Hand back');
    await type('brew');
    await text('.bubble.bot').toBe('On it.');
    expect(await page.locator('#handed-off').isHidden()).toBe(true);
    await click('New conversation');
    await text('#log').toBe('BotHello.Why? welcome');
  });

  test('explains any answer, lights the state, and takes a client', async () => {
    const { page, type, text, click } = await open('dev');
    await type('when do you open');
    await text('.track.reached >> xpath=..').toContain('hours');
    await type('order tea');
    await text('.state.active').toBe('size');
    await text('#why').toContain("bot.yaml:8commands: '^order (?<drink>\\w+)'");
    await text('#why').toContain('Captures0"order tea"1"tea"drink"tea"');
    await text('#why').toContain('vip needs client.vip');
    await click('Why? hours');
    await text('#why .outcome strong').toBe('hours');

    await click('New conversation');
    await text('.state.active').toBe('default');
    expect(await page.locator('.bubble').count()).toBe(0);
    await page.locator('#client-box summary').click();
    await page.locator('#client').fill('{"vip": true}');
    await click('Apply');
    await type('order tea');
    await text('.bubble.bot').toBe('At once.');
  });

  test('says that it is training, and chats while a lesson waits for that', async () => {
    const { page, write, type, text, click } = await open('dev', undefined, startTraining());
    await text('#status').toBe('Training…');
    await type('farewell');
    await click('Teach');
    await page.getByLabel('Right response').selectOption('bye');
    await click('Add example');
    await type('hi');
    await text('.bubble.bot').toBe('one');
    write('two.go', '');
    await text('#status').toBe('Reloaded (2)');
    await eventually(() => page.locator('.lesson').first().textContent()).toContain('Added to "bye"');
  });

  test('keeps the conversation through an edit, a broken edit and a reload of the page', async () => {
    const { page, write, type, text, click } = await open('dev');
    await type('order tea');
    await text('.state.active').toBe('size');
    write('bot.yaml', BOT.replace('One {{', 'A fine {{'));
    await text('#status').toContain('Reloaded');
    write('bot.yaml', BOT.replace('next: size', 'next: sise'));
    await text('#errors').toMatch(/still answering.*bot\.yaml:11.*next: sise/);
    await page.reload();
    await click('Small');
    await text('.bubble.bot').toBe('A fine tea.');
    write('bot.yaml', BOT);
    await text('#errors').toBe('');
  });
});
