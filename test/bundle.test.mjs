import { readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import manifest from '../package.json';
import { run, runCli } from './support/cli.mjs';
import { root, tempFolder, tempProject } from './support/files.mjs';
import { hasRedis, startRedis } from './support/redis.mjs';

const BANNER = "const require = (await import('node:module')).createRequire(import.meta.url);";
const program = readFileSync(path.join(import.meta.dirname, 'support/lazy-parts.mjs'), 'utf8');
const rows = Array.from({ length: 60 }, (_, n) => `thé glacé numéro ${n},shout\ncafé crème numéro ${n},json\n`);
const files = {
  'shop/bot.yaml': `
examples: examples.csv
entities: { size: { L: [large] } }
responses:
  - { name: shout, commands: '^shout (?<word>\\w+)+$', say: '{% if true %}{{ captures.word | upcase }}{% endif %}' }
  - { name: order, commands: large, next: order }
chains:
  order:
    slots:
      count: { type: number, ask: How many? }
      size: { type: size, ask: Size? }
      mail: { type: email, ask: Mail? }
      hour: { type: time, ask: When? }
      link: { type: url, ask: Link? }
      sure: { type: boolean, ask: Sure? }
    done: '{{ vars.count }} {{ vars.size }} {{ vars.mail }} {{ vars.hour }} {{ vars.link }} {{ vars.sure }}'`,
  'shop/more.json': '{ "responses": [{ "name": "json", "commands": "^json", "say": "From JSON." }] }',
  'shop/examples.csv': Buffer.from(`text,intent\n${rows.join('')}`, 'latin1'),
  'topics.csv': 'text,intent\ngreen tea,tea\nlemon cake,cake\n',
  'first.mjs': `export default { name: 'first', create: ([{ label }]) => ({ classify: () => [{ label, value: 1 }] }) };`,
};

/** Bundles a program, with no warning, into a folder that has no node_modules. Gives a function that runs it. */
function bundle(contents, { cwd = tempFolder(), ...options } = {}) {
  const outfile = path.join(cwd, options.format === 'esm' ? 'out.mjs' : 'out.cjs');
  const stdin = { contents, resolveDir: tempProject() };
  const { warnings } = buildSync({ stdin, outfile, bundle: true, platform: 'node', logLevel: 'silent', ...options });
  expect(warnings).toEqual([]);
  return () => run(process.execPath, [outfile], { cwd, env: { NODE_PATH: '' } });
}

function withModel(cwd) {
  expect(runCli(['train', 'topics.csv', '--format', 'usermodel', '--out', 'topics'], { cwd }).status).toBe(0);
  return cwd;
}

let unbundled;
beforeAll(() => {
  unbundled = run(process.execPath, ['bot.mjs'], { cwd: withModel(tempProject({ ...files, 'bot.mjs': program })) });
});

test('the program reaches the lazy parts', () => {
  expect(unbundled.stdout).toMatchInlineSnapshot(`
    "HELLO
    From JSON.
    Sure?
    2 L a@b.example 19:00 https://b.example/x true
    saved models: true
    keywords: tea
    naive-bayes: tea
    linear: tea
    usermodel: tea
    ./first.mjs: tea
    crf: Blue Train
    en: 2025-03-06
    en-GB: 2025-04-03
    stemmed
    de: 2025-03-06
    Day?
    es: 2025-03-07
    fr: 2025-03-06
    ja: 2025-03-06
    nl: 2025-03-06
    ru: 2025-03-06
    zh: 2025-03-06
    tr: 2025-04-03
    "
  `);
});

test.each([
  ['plain', {}],
  ['minified', { minify: true }],
  ['ES module', { format: 'esm', banner: { js: BANNER } }],
])('a %s bundle answers as the installed package does', (_, options) => {
  const { status, stdout, stderr } = bundle(program, { ...options, cwd: withModel(tempFolder(files)) })();
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: unbundled.stdout });
  expect(stderr).toContain('"name":"repartee"');
});

test('every entry point loads from a bundle, and a server has its chat page', () => {
  const entryPoints = Object.keys(manifest.exports).map((subpath) => path.posix.join('repartee', subpath));
  const start = bundle(
    `${entryPoints.map((name) => `require('${name}');`).join('\n')}
    const bot = require('repartee').createBot({ responses: [{ name: 'hi', commands: 'hi', say: 'Hello.' }] });
    const app = require('repartee/server').createServer(bot);
    (async () => {
      const answer = await app.inject({ method: 'POST', url: '/messages', payload: { message: 'hi' } });
      console.log(answer.json().replies[0].text);
      for (const url of ['/', '/assets/chat.js', '/assets/chat.css', '/metrics', '/openapi.json']) {
        const { statusCode, body } = await app.inject(url);
        if (statusCode !== 200 || !body) console.log(url, statusCode);
      }
    })();`,
    { minify: true },
  );
  expect(start()).toEqual({ status: 0, stdout: 'Hello.\n', stderr: '' });
});

const withStore = (spec) => `
  (async () => {
    const store = require('repartee/stores').openStore('${spec}');
    const bot = require('repartee').createBot({ store, responses: [{ name: 'hi', commands: 'hi', set: { a: 1 } }] });
    console.log((await bot.listen('hi')).response);
  })().catch((error) => console.log(error.code, error.message));`;

function install(name, cwd) {
  mkdirSync(path.join(cwd, 'node_modules'));
  symlinkSync(path.join(root, 'node_modules', name), path.join(cwd, 'node_modules', name), 'junction');
}

test('the SQLite store asks for libsql, and finds it beside the bundle', () => {
  const cwd = tempFolder();
  const start = bundle(withStore('sqlite:sessions.db'), { cwd });
  expect(start().stdout).toMatch(/^ERR_STORE .*npm install libsql\n$/);
  install('libsql', cwd);
  expect(start().stdout).toBe('hi\n');
});

test('a plugin in TypeScript asks for jiti, and finds it beside the bundle', () => {
  const cwd = tempFolder({ 'first.ts': files['first.mjs'] });
  const start = bundle(
    `const responses = [{ name: 'hi', examples: 'hi' }];
    require('repartee').createBot({ classifiers: './first.ts', responses }).ready()
      .then(() => console.log('ready'), (error) => console.log(error.message));`,
    { cwd },
  );
  expect(start().stdout).toContain('npm install jiti');
  install('jiti', cwd);
  expect(start().stdout).toBe('ready\n');
});

test('the Redis store asks for ioredis if the bundle was made without it', () => {
  // An alias to nothing is how a package that is not installed looks to the bundler.
  const start = bundle(withStore('redis://127.0.0.1:1'), { alias: { ioredis: './not-installed' } });
  expect(start().stdout).toMatch(/^ERR_STORE .*npm install ioredis\n$/);
});

test.skipIf(!hasRedis)('a bundle holds ioredis if it is installed', async () => {
  const server = await startRedis();
  onTestFinished(server.stop);
  expect(bundle(withStore(server.url), { minify: true })().stdout).toBe('hi\n');
});
