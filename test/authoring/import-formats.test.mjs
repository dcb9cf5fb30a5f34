import { readdirSync } from 'node:fs';
import path from 'node:path';
import { loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

function imported(files, given = '.') {
  const cwd = tempFolder(files);
  const { status, stdout, stderr } = runCli(['import', given, '--json', '-o', 'new/'], { cwd });
  expect(status, stderr).toBe(0);
  const { yaml, notes } = JSON.parse(stdout);
  const { responses, entities } = parse(yaml);
  const said = (name) => responses.find((response) => response.name === name)?.say;
  return { cwd, responses, entities, said, notes, listed: notes.map(({ message }) => message).join('\n') };
}

const nlu = (...names) =>
  `nlu:\n${names.map((name) => `- intent: ${name}\n  examples: |\n    - ${name} please\n`).join('')}`;

test("Rasa's YAML is read as Rasa reads it, and a broken side file is a note", () => {
  const domain = String.raw`responses:
  utter_parcel:
  - text: "On its way.
  Look out: it's
# big"#comment
  utter_smile:
  - text: Hi \U0001F600
  utter_link:
  - text: See ${'$'}{SITE}
`;
  const { said, notes, listed } = imported({
    'app/domain.yml': `\ufeff${domain}`,
    'app/data/nlu.yml': nlu('parcel', 'smile', 'link'),
    'app/data/empty.yml': '',
    'app/data/broken.yml': 'nlu:\n- intent: "never closed\n',
    'compose.yml': 'services: { a: b }',
  });
  expect(said('parcel')).toBe("On its way. Look out: it's # big");
  expect(said('smile')).toBe('Hi 😀');
  expect(said('link')).toBeUndefined();
  expect(listed).toContain('from the environment');
  expect(listed).not.toContain('services');
  expect(notes).toContainEqual(expect.objectContaining({ kind: 'unreadable', name: 'broken.yml', line: 2 }));
});

test("a Dialogflow agent's folder is told what it is", () => {
  const cwd = tempFolder({ 'agent.json': '{}', 'intents/hi.json': '{}' });
  expect(runCli(['import', '.'], { cwd }).stderr).toContain('Dialogflow');
});

test('an NLP.js project keeps its choices and regexes, in one language', async () => {
  const intent = (name, ...answers) => ({ intent: name, utterances: [`${name} please`], answers });
  const entities = { code: { regex: ['/(a)\\1\\d/g', '/(b)\\1-\\d/g'] }, from: { trim: [{ position: 'after' }] } };
  const data = [intent('greet', '(Hi|(Good|Fine) day) (you)'), intent('who', 'Hi {{ name }}', '{{ a.b }}', 'Hi.')];
  const files = {
    'conf.json': { settings: { nlp: { corpora: ['./c/en.json', './c/more.json', './c/es.json'] } } },
    'c/en.json': { locale: 'en-US', entities, data },
    'c/more.json': { locale: 'en', data: [intent('bye', 'Bye.')] },
    'c/es.json': { locale: 'es-ES', data: [intent('bye', 'Adiós.')] },
  };
  const result = imported(Object.fromEntries(Object.entries(files).map(([name, one]) => [name, JSON.stringify(one)])));
  expect(result.said('greet')).toEqual({ oneOf: ['Hi (you)', 'Good day (you)', 'Fine day (you)'] });
  expect(result.said('bye')).toBe('Bye.');
  expect(result.entities.code).toEqual({ regex: '/(a)\\1\\d|(b)\\2-\\d/' });
  for (const words of ['trim rule', 'a bot of its own', 'expression']) expect(result.listed).toContain(words);
  const bot = await loadBot(path.join(result.cwd, 'new/bot.yaml'));
  expect((await bot.listen('who please')).replies[0].text).toBe('Hi.');
});

test.each([
  ['Ada,refunds,R.\nAda,parking,P.', ['refunds: R.', 'parking: P.']],
  ['Ada,refunds,R.\nAda,parking,', ['refunds: R.']],
  ['money,refunds,R.\nmoney,cash back,', ['money: R.']],
])('a Name column gives no question the answer of another: %j', (rows, expected) => {
  const { responses } = imported({ 'faq.csv': `Name,Question,Answer\n${rows}` }, 'faq.csv');
  expect(responses.slice(0, -1).map(({ name, say }) => `${name}: ${say}`)).toEqual(expected);
});

const project = (names) => ({
  'data/nlu.yml': nlu('hi', ...names),
  'data/rules.yml': 'rules: [{ rule: a, steps: [{ intent: hi }, { action: action_hi }] }]',
  'domain.yml': `actions: [action_hi]\nresponses:\n${names.map((name) => `  utter_un${name}: [{ text: x }]\n`).join('')}`,
  'tests/test_stories.yml': 'stories: [{ story: a, steps: [{ user: hi please, intent: hi }, { action: action_hi }] }]',
});

test('--out writes the stubs and tests beside the bot, or nothing if one is there', () => {
  const cwd = tempFolder({ ...project(['a']), 'new/shop.test.yaml': 'mine' });
  const args = ['import', '.', '-o', 'new/shop.yaml'];
  expect(runCli(args, { cwd }).stderr).toContain('--force');
  expect(readdirSync(path.join(cwd, 'new'))).toEqual(['shop.test.yaml']);
  expect(runCli([...args, '--force'], { cwd }).stderr).toContain('repartee test new/shop.test.yaml');
  expect(readdirSync(path.join(cwd, 'new'))).toEqual(['shop.actions.mjs', 'shop.test.yaml', 'shop.yaml']);
});

test('the report fits a screen', () => {
  const names = Array.from({ length: 400 }, (_, index) => `${'long'.repeat(index % 40)}n${index}`);
  const { stderr } = runCli(['import', '.', '-o', 'new/'], { cwd: tempFolder(project(names)) });
  const lines = stderr.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  expect(stderr).toContain('Responses left out (400)');
});

test('the report gives whole paths', () => {
  const folder = 'clients/a-long-name-for-a-client/and-its-assistant';
  const files = Object.entries(project(['spare'])).map(([file, text]) => [`${folder}/${file}`, text]);
  const { stderr } = runCli(['import', folder], { cwd: tempFolder(Object.fromEntries(files)) });
  expect(stderr).toContain(` ${path.join(folder, 'domain.yml')}:`);
});

test('a lookup table too large for a bot gets a file of its own', () => {
  const towns = Array.from({ length: 45_000 }, (_, index) => `    - ${'town'.repeat(23)}${index}\n`).join('');
  const { entities, notes } = imported({ 'data/nlu.yml': `${nlu('go')}- lookup: town\n  examples: |\n${towns}` });
  expect(entities).toEqual({ town: 'bot.1-town.json' });
  expect(notes.filter(({ kind }) => kind === 'check')).toEqual([]);
});
