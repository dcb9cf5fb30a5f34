import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../package.json';
import { run } from './support/cli.mjs';
import { root, tempFolder, tempProject, writeFiles } from './support/files.mjs';

const entryPoints = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => path.posix.join('repartee', subpath));

// A project that has only the packed files and the declared dependencies.
const cwd = tempFolder();
const installed = path.join(cwd, 'node_modules/repartee');
let packed;

/** Lists from a copy without scripts, because npm 10 runs `prepare` even under --ignore-scripts. */
function packedFiles() {
  const copy = tempFolder();
  cpSync(root, copy, { recursive: true, filter: (file) => !['node_modules', '.git'].includes(path.basename(file)) });
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  const { stdout } = run('npm', ['pack', '--dry-run', '--json', '--offline'], { cwd: copy });
  return JSON.parse(stdout)[0].files.map((file) => file.path);
}

beforeAll(() => {
  packed = packedFiles();
  for (const file of packed) cpSync(path.join(root, file), path.join(installed, file));
  for (const name of Object.keys(manifest.dependencies)) {
    const link = path.join(cwd, 'node_modules', name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.join(root, 'node_modules', name), link, 'junction');
  }
});

test('packs the build, the examples and the docs, and nothing else', () => {
  const top = new Set(packed.map((file) => file.split('/')[0]));
  expect([...top].sort()).toEqual(['LICENSE', 'README.md', 'conversations', 'dist', 'docs', 'package.json', 'tables']);
  expect(packed.filter((file) => file.endsWith('.tsbuildinfo'))).toEqual([]);
});

test('satisfies publint', async () => {
  const { messages, pkg } = await publint({ pkgDir: installed, pack: false, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('the packed command chats with the packed shop', () => {
  const bin = path.join(installed, manifest.bin.repartee);
  expect(readFileSync(bin, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  const [, ...start] = manifest.scripts.start.split(' ');
  const result = run(process.execPath, start, { cwd: installed, input: 'order 1001\n' });
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(/\nOrder 1001 is on its way.\n$/), stderr: '' });
});

test.each(entryPoints)('import and require give the same %s', (name) => {
  const script = `
    const required = require('${name}');
    import('${name}').then((imported) => {
      assert.equal(imported.default, required);
      if (typeof required === 'function') return;
      assert.notDeepEqual(Object.keys(required), []);
      for (const key of Object.keys(required)) assert.equal(imported[key], required[key], key);
    });`;
  expect(run(process.execPath, ['-e', script], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('importing the library loads no command line, transpiler, server or database', () => {
  const { stdout } = run(process.execPath, ['-p', 'require("repartee"), Object.keys(require.cache).join()'], { cwd });
  expect(stdout).toContain('xstate');
  expect(stdout).not.toMatch(/\/(cli|commander|jiti|server|fastify|libsql|ioredis)\//);
});

test.each(['node16', 'nodenext'])('the types hold for ES module and CommonJS users under %s', (module) => {
  const consumer = `
    import { createBot, loadBot, type Turn } from 'repartee';
    import { defineClassifier } from 'repartee/plugin';
    import Craneo from 'repartee/craneo';
    import nbayes from 'repartee/nbayes';
    import { Bot, BotTypes, KeywordsClassifier } from 'repartee/talkify';
    import { NBWordVec } from 'repartee/usermodel';
    import { AttributeBayes } from 'repartee/attributes';
    import { openStore } from 'repartee/stores';

    nbayes().learn('tea', nbayes.stringToDoc('green tea'));
    const classifier = new KeywordsClassifier({ tea: [['green', 'black'], 'tea'] });
    new Bot({ classifier }).addSkill(new BotTypes.StaticResponseSkill('tea', 'tea', 'Brewing.'));
    createBot({ responses: [] }, { plugins: [classifier], store: openStore('memory') });
    NBWordVec(['tea'], { tea: [-1] }, { names: ['drinks'], priors: [0] });
    new AttributeBayes({ categorical: ['device'] }).learn('app', { device: 'phone' });

    const plugin = defineClassifier({
      name: 'first',
      create: (intents) => ({ classify: () => intents.map(({ label }) => ({ label, value: 1 })) }),
    });
    export async function ask(): Promise<string | undefined> {
      Craneo({ responseList: [] });
      createBot({ responseList: [{ name: 'hi', commands: [/hi/], response: ({ say }) => { say('Hello'); } }] });
      const bot = await loadBot('bot.yaml', { plugins: [plugin], actions: { count: ({ vars }) => { vars.n = 1; } } });
      // @ts-expect-error: there is no such event
      bot.on('trun', () => {});
      const turn: Turn = await bot.listen('hi', { userId: 'u1' });
      return turn.replies[0]?.text;
    }`;
  const compilerOptions = {
    module,
    target: 'es2022',
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    types: [],
  };
  writeFiles(cwd, { 'user.mts': consumer, 'user.cts': consumer, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(run(process.execPath, [tsc], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test('vars and client take the types given, and are records of unknown otherwise', () => {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, noEmit: true, skipLibCheck: true };
  const project = tempProject({
    'user.mts': readFileSync(path.join(root, 'test/support/typed-user.mts')),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  symlinkSync(path.join(root, 'node_modules/fastify'), path.join(project, 'node_modules/fastify'), 'junction');
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(run(process.execPath, [tsc], { cwd: project })).toMatchObject({ status: 0, stdout: '' });
});
