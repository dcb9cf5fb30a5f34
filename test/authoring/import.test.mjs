import path from 'node:path';
import { loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

async function imported(files, args = Object.keys(files)) {
  const cwd = tempFolder(files);
  const { status, stderr } = runCli(['import', ...args, '-o', 'bot.yaml'], { cwd });
  expect(status, stderr).toBe(0);
  const bot = await loadBot(path.join(cwd, 'bot.yaml'));
  const ask = async (message) => (await bot.listen(message)).replies.map(({ text }) => text);
  return { ask, stderr, cwd };
}

test('a Rasa project answers by rule, by name and by button', async () => {
  const nlu = `nlu:
- intent: greet
  examples: |
    - hello from [Oslo](city)
    - hi [you][{"entity": "a"}, {"entity": "b"}]
- intent: faq/hours
  examples:
  - text: when do you open
`;
  const domain = `responses:
  utter_hi:
  - text: Hi{name}!
    image: a.png
    buttons: [{ title: Times (all), payload: /faq/hours }]
  utter_faq/hours: [{ text: Noon. }]
  utter_default: [{ text: Eh? }]
`;
  const rules = 'rules: [{ rule: a, steps: [{ intent: greet }, { action: utter_hi }] }]';
  const { ask, stderr } = await imported({ 'data/nlu.yml': nlu, 'data/rules.yml': rules, 'domain.yml': domain }, ['.']);
  expect(await ask('hello from Oslo')).toEqual(['Hi!']);
  expect(await ask('Times (all)')).toEqual(['Noon.']);
  expect(await ask('purple zebra')).toEqual(['Eh?']);
  expect(stderr).toContain('domain.yml:4 the "image"');
});

test('an NLP.js corpus keeps its plain answers and its None intent', async () => {
  const data = [
    { intent: '__proto__', utterances: ['who is @hero'], answers: ['A hero.', { answer: 'x', opts: 'a === 1' }] },
    {
      intent: 'None',
      utterances: ['buy milk'],
      answers: [
        { answer: 'x', opts: 'a' },
        { answer: 'No', opts: '!a' },
      ],
    },
  ];
  const entities = { hero: { options: { thor: ['thor'] } } };
  const { ask, stderr } = await imported({ 'corpus.json': JSON.stringify({ locale: 'en-US', entities, data }) });
  expect(await ask('who is thor')).toEqual(['A hero.']);
  expect(await ask('buy milk')).toEqual(['No']);
  expect(stderr).toContain('"opts"');
});

test("a table's answers come out letter for letter", async () => {
  const answers = ['No', 'a #1: b', '{{ x }} {% endraw %} {{{%', 'one\n  two', '“Hi”', 'a\tb\u001b\\b', '\'x\' "y"'];
  const questions = ['refunds', 'shipping', 'opening', 'parking', 'prices', 'warranty', 'address'];
  const rows = answers.map((answer, index) => `${questions[index]},"${answer.replaceAll('"', '""')}"`);
  const { ask } = await imported({ 'faq.csv': ['Q,A', ...rows].join('\n') });
  for (const [index, question] of questions.entries()) expect(await ask(question)).toEqual([answers[index]]);
});

test('one question is enough for a close rewording, and only --force overwrites', async () => {
  const { ask, cwd } = await imported({
    'faq.csv': 'question,answer\nHow do I reset my password?,Click Forgot.\nWhen do you open?,Noon.',
  });
  expect(await ask('how can i reset my password')).toEqual(['Click Forgot.']);
  const args = ['import', 'faq.csv', '-o', 'bot.yaml'];
  expect(runCli(args, { cwd }).stderr).toContain('--force');
  expect(runCli([...args, '--force'], { cwd }).status).toBe(0);
});

test('a story gives the answer from a domain named apart', async () => {
  const files = {
    'train/nlu.yml': 'nlu:\n- intent: bye\n  examples: |\n    - see you later\n',
    'train/old/nlu.md': '## intent:hi\n- hi',
    'train/stories.yml': 'stories: [{ story: s, steps: [{ intent: bye }, { action: utter_a }, { action: utter_b }] }]',
    'd.yml': 'responses: { utter_a: [{ text: Bye. }], utter_b: [{ text: Soon. }] }',
  };
  const { ask, stderr } = await imported(files, ['train', '--domain', 'd.yml']);
  expect(await ask('see you later')).toEqual(['Bye.', 'Soon.']);
  expect(stderr).toContain("nlu.md Rasa 1's Markdown is left out");
});

test('--json gives the bot and the notes, and --from overrides the extension', () => {
  const cwd = tempFolder({ 'faq.yml': 'Intent;Question;Answer;Owner\nhours;When?;Noon.;Ada\n' });
  const { yaml, notes } = JSON.parse(runCli(['import', 'faq.yml', '--from', 'csv', '--json'], { cwd }).stdout);
  expect(yaml).toContain('name: hours');
  expect(notes).toEqual([
    { file: 'faq.yml', line: 1, message: 'the column "Owner" is left out.', kind: 'column', name: 'Owner' },
  ]);
});

test("Rasa's entities, synonyms, lookups and regexes become entities", () => {
  const nlu = String.raw`nlu:
- { intent: go, examples: "- to [NYC](city) at [six](time)" }
- { synonym: New York, examples: "- NYC\n- big apple" }
- { lookup: city, examples: "- Oslo" }
- { regex: zip, examples: '- \d{5}' }
- { regex: old, examples: '- (?(1)a|b)' }
`;
  const { yaml, notes } = JSON.parse(
    runCli(['import', 'nlu.yml', '--json'], { cwd: tempFolder({ 'nlu.yml': nlu }) }).stdout,
  );
  expect(parse(yaml).entities).toEqual({
    city: { 'New York': ['NYC', 'big apple'], Oslo: [] },
    zip: { regex: expect.stringContaining('\\d{5}') },
  });
  expect(notes.map(({ message }) => message).join()).toMatch(/marks of "time" are left out.*JavaScript cannot read it/);
});
