import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const bot = `
responses:
  - { name: act, commands: '^act$', action: act, say: 'acted {{ vars.n }}' }
  - { name: guessed, examples: [something else], say: guessed }
`;
const act = '({ vars }) => { vars.n = 1; }';
const plugin = `{ name: 'sure', create: () => ({ classify: () => [{ label: 'guessed', value: 1 }] }) }`;
const importDefine = `import { defineClassifier } from 'repartee/plugin';`;

function chat(files, input, modules = [Object.keys(files)[0]]) {
  const cwd = tempFolder({ 'bot.yaml': bot, ...files });
  return { cwd, ...runCli(['chat', 'bot.yaml', ...modules.flatMap((name) => ['--module', name])], { cwd, input }) };
}

test.each([
  ['an actions export', { 'a.mjs': `export const actions = { act: ${act} };` }],
  ['a plain function', { 'a.mjs': `await 0; export const act = ${act};` }],
  ['a default export', { 'a.mjs': `export default { actions: { act: ${act} } };` }],
  ['a default function', { 'a.mjs': 'export default function act({ vars }) { vars.n = 1; }' }],
  ['module.exports', { 'a.cjs': `require('repartee'); module.exports = { act: ${act} };` }],
  ['compiled CommonJS', { 'a.js': `exports.__esModule = true; exports.default = { actions: { act: ${act} } };` }],
  ['CommonJS in an ES folder', { 'a.js': `exports.act = ${act};`, 'package.json': '{"type":"module"}' }],
  ['a name with # and a space', { 'a #1.mjs': `export const act = ${act};` }],
  [
    'TypeScript that imports TypeScript',
    { 'a.ts': `export { act } from './b.js';`, 'b.ts': `enum N { One = 1 }\nexport const act: unknown = ${act};` },
  ],
])('takes an action from %s', (_, files) => {
  const { cwd, status, stdout, stderr } = chat(files, 'act\n');
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: 'acted 1\n', stderr: '' });
  expect(readdirSync(cwd).sort()).toEqual(['bot.yaml', ...Object.keys(files)].sort());
});

test.each([
  ['a plugins export', { 'p.mjs': `const p = ${plugin}; export const plugins = [p]; export default p;` }],
  ['a default export', { 'p.mjs': `${importDefine} export default defineClassifier(${plugin});` }],
  ['TypeScript', { 'p.ts': `${importDefine} export default defineClassifier<object>(${plugin});` }],
  ['module.exports', { 'p.cjs': `module.exports = require('repartee/plugin').defineClassifier(${plugin});` }],
])('takes a plugin from %s, where repartee is not installed', (_, files) => {
  expect(chat(files, 'zzz\n')).toMatchObject({ status: 0, stdout: 'guessed\n' });
});

test('loads an import-only package, and lets a later module win', () => {
  const files = {
    'first.mjs': `export const act = () => {}; export const plugins = [${plugin}];`,
    'node_modules/shop/package.json': '{"type":"module","exports":{"import":"./main.js"}}',
    'node_modules/shop/main.js': `export const act = ${act};`,
  };
  expect(chat(files, 'act\nzzz\n', ['first.mjs', 'shop']).stdout).toBe('acted 1\nguessed\n');
});

test.each([
  ['./gone.mjs', undefined, 'there is no file'],
  ['gone', undefined, 'no such file or package'],
  ['a.mjs', 'export const n = 1;', 'no actions and no plugins'],
  ['a.mjs', 'export const actions = { act: 1 };', '"act" that is not a function'],
  ['a.mjs', 'export const actions = [];', 'not an object'],
  ['a.mjs', 'export const plugins = [{}];', '"create"'],
  ['a.mjs', 'throw new Error("no key");', 'no key'],
  ['a.mjs', '\nexport const = 1;', 'a.mjs:2'],
  ['a.ts', '\nexport const = 1;', 'a.ts:2'],
  ['a.mjs', 'import { raed } from "node:fs"; export const act = () => raed();', 'raed'],
  ['a.cjs', 'require("not-installed");', 'not-installed'],
])('refuses %s holding %j in one line', (name, text, message) => {
  const { status, stderr } = chat(text === undefined ? {} : { [name]: text }, '', [name]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: .*\(ERR_MODULE\)\n$/);
  expect(stderr).toContain(`"${name}"`);
  expect(stderr).toContain(message);
});
