import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createBot, loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const root = tempFolder();
const write = (path, text) => writeFileSync(join(root, path), text);
const command = ['train', 't.csv', '--format', 'usermodel', '--out', 'locales'];
const train = (...more) => runCli([...command, ...more], { cwd: root });

write('t.csv', 'text,intent\nscrum ball!,sports-rugby\nracket ball,sports-tennis\nthe bread,food\n');
write('keen.json', '{"names":["sports","member"],"weights":[1,2],"intercept":-1}');
write(
  'bot.yaml',
  `classifiers: [{ use: usermodel, model: ./locales, profile: interests, logistic: { keen: ./keen.json } }]
responses:
  - { name: hello, commands: ^hello, say: '{{ vars.interests.top }}' }
  - { name: fail, commands: ^fail, action: fail }
  - { name: sports, say: sport }
  - { name: sports-rugby, say: rugby }
`,
);
train();
const fail = () => Promise.reject(new Error('no'));
const open = () => loadBot(join(root, 'bot.yaml'), { actions: { fail } });

test('train writes five digits, and overwrites only by force', () => {
  const read = () => JSON.parse(readFileSync(join(root, 'locales/en/logPwGc.json'), 'utf8'));
  // ln(0.1 / 2.5) and ln(1.1 / 2.5)
  expect(read().scrum).toEqual([-3.2189, -0.82098, -3.2189]);
  expect(train().stderr).toMatch(/--force/);
  expect(JSON.parse(train('--force', '--json').stdout)).toMatchObject({ classes: 3, stems: 5 });
});

test('train warns of labels that look alike', () => {
  const cwd = tempFolder({ 't.csv': 'text,intent\nbread,food\ncake,Food.\n' });
  expect(runCli(command, { cwd }).stderr).toContain('"Food." and "food" became two classes');
});

test('a folder bot may hold its models, and one without its minus signs is refused', async () => {
  const files = ['bot.yaml', 'keen.json', 'locales/en/prior.json', 'locales/en/logPwGc.json'];
  const texts = Object.fromEntries(files.map((file) => [file, readFileSync(join(root, file), 'utf8')]));
  expect((await (await loadBot(tempFolder(texts))).listen('scrum')).response).toBe('sports-rugby');
  const unsigned = { ...texts, [files[3]]: texts[files[3]].replaceAll('-', '') };
  await expect(loadBot(tempFolder(unsigned))).rejects.toThrow(/logPwGc.json: .* above 0/);
});

test('check finds the model from another folder, and knows the variables that it sets', () => {
  write(
    'checked.yaml',
    `classifiers: [{ use: usermodel, model: ./locales, profile: interests, logistic: { keen: ./keen.json } }]
responses: [{ name: sports, say: '{{ vars.interests.top }} {{ vars.keen }} {{ vars.other }}' }]`,
  );
  const { findings } = JSON.parse(
    runCli(['check', join(root, 'checked.yaml'), '--json'], { cwd: tempFolder() }).stdout,
  );
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('vars.other is never set')]);
});

test.each([
  ['<p>scrums</p><script>bread bread</script>', 'sports-rugby'],
  ['"scrum"?!...', 'sports-rugby'],
  ['scrum-ball', 'sports-rugby'],
  ['!', 'commandNotFound'],
  ['racket', 'sports'],
  ['ball', 'sports'],
  ['constructor', 'commandNotFound'],
  ['quarterly tax scrum meeting agenda notes', 'commandNotFound'],
])('%s reaches %s', async (text, response) => {
  expect((await (await open()).listen(text)).response).toBe(response);
});

test('the profile counts each saved turn once, and feeds logistic models', async () => {
  const bot = await open();
  const client = { id: 'a', member: true };
  const first = await bot.listen('hello scrum', { ...client, messageId: '1' });
  const { sports } = first.vars.interests.scores;
  expect(first.replies[0].text).toBe('sports');
  expect(first.vars.interests.topClass).toBe('sports-rugby');
  expect(first.vars.keen).toBeCloseTo(1 / (1 + Math.exp(-1 - sports)));
  await bot.listen('hello scrum', { ...client, messageId: '1' });
  await bot.explain('scrum', client);
  await bot.classify('scrum', client);
  await expect(bot.listen('fail scrum', client)).rejects.toThrow();
  expect((await bot.listen('hello scrum', client)).vars.interests.scores.sports).toBeCloseTo(2 * sports, 2);
});

test.each([
  ['{"names":["a","a"],"priors":[-1,-1]}', '{x:[-1,-1]}', /prior.json: the name "a"/],
  ['{"names":["a","b"],"priors":[-1,1e999]}', '{x:[-1,-1]}', /prior.json: "priors"/],
  ['{"names":["a","b"],"priors":[-1,-1]}', '{x:[-1]}', /logPwGc.js: the row of "x"/],
  ['{"names":["a","b"],"priors":[-1,-1]}', 'make()', /logPwGc.js: cannot be read/],
])('refuses %s with %s', async (prior, matrix, message) => {
  write('prior.json', prior);
  write('logPwGc.js', `module.exports=${matrix}`);
  write('bad.yaml', 'classifiers: [{ use: usermodel, model: . }]\nresponses: [{ name: a, say: a }]');
  await expect(async () => loadBot(join(root, 'bad.yaml'))).rejects.toThrow(message);
});

test('a faulty observer warns and sets nothing', async () => {
  const bot = createBot({ responses: [{ name: 'hi', commands: 'hi', say: 'Hi' }] });
  const warnings = [];
  bot.on('warning', ({ message }) => warnings.push(message));
  bot.use({ name: 'odd', observes: true, create: () => ({ classify: () => [], observe: () => ({ a: new Map() }) }) });
  expect((await bot.listen('hi')).vars).toEqual({});
  expect(warnings).toEqual([expect.stringMatching(/"odd" was passed over/)]);
});
