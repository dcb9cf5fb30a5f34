import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadBot } from 'repartee';
import { afterAll, describe, expect, test } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'repartee-files-'));
afterAll(() => rmSync(root, { recursive: true }));

function save(files) {
  const folder = mkdtempSync(join(root, 'bot-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function answer(path, message = 'hi') {
  const bot = await loadBot(path);
  const { replies } = await bot.listen(message);
  await bot.close();
  return replies.map(({ text }) => text).join('|');
}

async function mistakes(files) {
  const error = await loadBot(save(files)).catch((thrown) => thrown);
  expect(error.code).toBe('ERR_CONVERSATION');
  return error.problems.map(({ line, message }) => [line, message]);
}

const at = (line, words) => [line, expect.stringMatching(words)];
const saying = (text, command = 'hi') => `responses:\n  - commands: ${command}\n    say: ${text}\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)).buffer);

describe('encodings', () => {
  const reply = 'Un café à 5 €, s’il vous plaît';
  test.each([
    ['UTF-8 with a mark', (text) => `\uFEFF${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16 LE', (text) => utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', (text) => utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 LE without a mark', utf16],
    ['UTF-16 BE without a mark', (text) => utf16(text).swap16()],
    ['UTF-32 LE', (text) => utf32(`\uFEFF${text}`)],
    ['UTF-32 BE without a mark', (text) => utf32(text).swap32()],
    ['Windows-1252', (text) => latin1(text.replace('€', '\x80').replace('’', '\x92'))],
  ])('reads %s', async (_, encode) => {
    expect(await answer(save({ 'bot.yaml': encode(saying(reply)) }))).toBe(reply);
  });

  test.each(['Grüße aus Köln', '¿Qué tal, señor? ¡Olé!', 'Informações não', 'Blåbær på øya', 'Første vei, høre'])(
    'reads "%s" in Windows-1252',
    async (text) => expect(await answer(save({ 'bot.yaml': latin1(saying(text)) }))).toBe(text),
  );

  test.each([
    ['Windows-1251', latin1(saying('\xcf\xf0\xe8\xe2\xe5\xf2')), at(3, /Save the file as UTF-8/)],
    ['Windows-1250', latin1(saying('Ma\xb3y kot')), at(3, /Save the file as UTF-8/)],
    ['Shift JIS', latin1(saying('\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd')), at(3, /Save the file as UTF-8/)],
    ['Mac Roman', latin1(saying('caf\x8e')), at(3, /Save the file as UTF-8/)],
    ['mixed encodings', latin1(saying('caf\xc3\xa9 caf\xe9')), at(3, /Save the file as UTF-8/)],
    ['cut UTF-16', utf16(`\uFEFF${saying('x')}`).subarray(0, -1), at(undefined, /cut short/)],
    ['a workbook', latin1('PK\x03\x04\0\0'), at(undefined, /Excel/)],
    ['a picture', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), at(undefined, /binary/)],
  ])('refuses %s', async (_, bytes, expected) => expect(await mistakes({ 'bot.yaml': bytes })).toEqual([expected]));
});

describe('YAML', () => {
  test.each(['No', 'null', '007', '1.10', 'true', '~', '2024-01-01'])('keeps %s as typed', async (text) => {
    expect(await answer(save({ 'bot.yaml': saying(text) }))).toBe(text);
  });

  test.each([
    'Note: we close at 5',
    'Pick one:',
    '{{ vars.name }}',
    '{{ vars.name }} is here',
    '[please] stop',
    '@ada',
    '*bold* move',
    '!deploy',
    '- one',
    "'I'm here'",
    '“Hello”',
    '{ text: {{ vars.name }} }',
  ])('says once to quote %s, and finds the next mistake', async (text) => {
    const found = await mistakes({ 'bot.yaml': `${saying(text)}  - commands: bye\n    say: PS: bye\n` });
    expect(found).toEqual([at(3, /Quote the text/), at(5, /'PS: bye'/)]);
  });

  test('checks the top-level keys of a file that needed quotes', async () => {
    const found = await mistakes({ 'bot.yaml': `${saying('Note: this')}nmae: a\n` });
    expect(found).toEqual([at(3, /Quote the text/), at(4, /nmae/)]);
  });

  test.each([
    ['an eaten backslash', saying('x', '["\\bhi\\b"]'), at(2, /single quotes: '\\bhi\\b'/)],
    ['a bad escape', saying('x', '"\\d+"'), at(2, /single quotes/)],
    ['an unclosed quote', `${saying('"x')}    next: end\n`, at(3, /never closed/)],
    ['a key indented too far', `${saying('x')}     next: end\n`, at(4, /Line up/)],
    ['a missing space', `${saying('x')}    next:end\n`, at(4, /space is missing/)],
    ['a no-break space', `${saying('x')}    next:\u00a0end\n`, at(4, /no-break/)],
    ['a code fence', `${saying('x')}\`\`\`\n`, at(4, /code fence/)],
    ['a repeated key', `${saying('x')}    say: y\n`, at(4, /already on line 3/)],
    ['a tab', 'responses:\n\t- say: x\n', at(2, /tab/)],
    ['a second document', `${saying('x')}---\nname: b\n`, at(4, /second YAML document/)],
    ['an alias cycle', 'responses: &a\n  - read: *a\n', at(2, /its own anchor/)],
    ['deep nesting', '['.repeat(100_000), at(1, /100 deep/)],
    ['a file over the limit', '#'.repeat(5 * 2 ** 20), at(undefined, /limit is 4 MB/)],
  ])('names %s', async (_, text, expected) => expect(await mistakes({ 'bot.yaml': text })).toEqual([expected]));

  test('does not take many unquoted colons for deep nesting', async () => {
    const rules = Array.from({ length: 150 }, (_, n) => `  r${n}: note: this\n`).join('');
    const found = await mistakes({ 'bot.yaml': `${saying('x')}rules:\n${rules}` });
    expect(found).toEqual(Array.from({ length: 150 }, (_, n) => at(n + 5, /Quote the text/)));
  });

  test('refuses aliases that multiply', async () => {
    const levels = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    const found = await mistakes({ 'bot.yaml': ['a0: &a0 [x]', ...levels].join('\n') });
    expect(found).toEqual([[expect.any(Number), expect.stringMatching(/aliases add more than/)]]);
  });

  test('merges maps, own keys first', async () => {
    const folder = save({ 'bot.yaml': 'responses:\n  - &a { commands: x, say: Hello }\n  - { commands: hi, <<: *a }' });
    expect(await answer(folder)).toBe('Hello');
  });
});

describe('JSON', () => {
  test('takes comments and trailing commas, and keeps numbers as typed', async () => {
    const text = '{\n\t// a bot\n\t"responses": [{ "commands": "\\\\bhi\\\\b", "say": 1.10, },],\n}';
    expect(await answer(save({ 'bot.json': text }))).toBe('1.10');
  });

  test.each([
    ['{ "responses": [\n{ "commands": "\\bhi", "say": "x" }] }', at(2, /Double the backslash/)],
    ['{ "name": "a"\n"responses": [] }', at(2, /comma is missing/)],
    ["{\n'name': 'a' }", at(2, /double quotes/)],
    ['['.repeat(101), at(1, /100 deep/)],
  ])('names mistake %#', async (text, expected) => expect(await mistakes({ 'bot.json': text })).toEqual([expected]));
});

describe('examples files', () => {
  const withExamples = (name, content) => ({
    'bot.yaml': `examples: ${name}\nresponses:\n  - { name: hours, say: Noon }\n  - { name: refund, say: Sure }\n`,
    [name]: content,
  });
  const scores = async (files) => (await loadBot(save(files))).classify('open when money');
  const clean = 'text,intent\n"open, when",hours\nmoney back,refund\n';

  test.each([
    ['a.csv', 'text;intent\r\nopen, when;hours\r\nmoney back;refund'],
    ['a.csv', 'sep=|\ntext|intent\nopen, when|hours\nmoney back|refund\n'],
    ['a.tsv', utf16('\uFEFFNote\tIntent\t TEXT \n\thours\topen, when\nx\trefund\tmoney back\n')],
    ['a.csv', 'My text,\n\ntext,intent,\n,,\n"open, when", hours,\n\ntext,intent,\nmoney back,refund,\n'],
    ['a.json', '[{ "text": "open, when", "intent": "hours" }, { "Text": "money back", "Intent": "refund" }]'],
    ['a.yaml', 'hours: open, when\nrefund: [money back]\n'],
  ])('reads %s like a clean file (%#)', async (name, content) => {
    const expected = await scores(withExamples('a.csv', clean));
    expect(expected[0].label).toBe('hours');
    expect(await scores(withExamples(name, content))).toEqual(expected);
  });

  test.each([
    [`${clean}"two\nlines",hours\nwell, hello,hours\n`, at(6, /double quotes/)],
    ['text,intent,note\nopen,hours,\nmoney,refund,\nwell, hello,hours,\n', at(4, /double quotes/)],
    [`${clean}"hello,hours\nbye,hours\n`, at(4, /never closed/)],
    [`${clean}"hello,hours\n"bye",hours\n`, at(4, /never closed/)],
    [`${clean}hello\n`, at(4, /no intent/)],
    ['text,kind\nhello,hours\n', at(1, /no column is headed "intent"/)],
    ['text,intent\n', at(1, /no examples/)],
  ])('names mistake %#', async (text, expected) => {
    expect(await mistakes(withExamples('a.csv', text))).toContainEqual(expected);
  });
});

describe('folders and include', () => {
  test('puts bot.yaml first, then what it includes, then the rest by name', async () => {
    const folder = save({
      'a.yaml': saying('a', 'one|two|three'),
      'b/c.yml': saying('c', 'three|four'),
      'bot.yaml': `include: z.yaml\n${saying('bot', 'one')}`,
      'z.yaml': `include: [bot.yaml, z.yaml]\n${saying('z', 'one|two')}`,
    });
    symlinkSync(folder, join(folder, 'b/loop'), 'junction');
    const replies = await Promise.all(['one', 'two', 'three', 'four'].map((message) => answer(folder, message)));
    expect(replies).toEqual(['bot', 'z', 'a', 'c']);
  });

  test('passes over what is not the bot', async () => {
    const others = ['.x.yaml', 'tests/a.yaml', 'a.test.yaml', 'package.json', 'model/prior.json', 'model/a.json'];
    expect(
      await answer(save({ ...Object.fromEntries(others.map((name) => [name, '['])), 'b.yaml': saying('b') })),
    ).toBe('b');
  });

  test('names a missing file where it was included', async () => {
    const found = await mistakes({ 'bot.yaml': `${saying('x')}include:\n  - gone.yaml\n` });
    expect(found).toEqual([at(5, /gone\.yaml": no such file/)]);
  });

  test('refuses an empty folder', async () => {
    expect(await mistakes({})).toEqual([at(undefined, /Add a bot\.yaml/)]);
  });
});
