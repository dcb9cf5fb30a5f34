import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { loadBot } from 'repartee';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { addExample } from '../../dist/src/conversation/edit/add-example.js';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';
import { workbookOf, zipOf } from '../support/workbook.mjs';

const importing = (name, bytes) => runCli(['import', name, '--json'], { cwd: tempFolder({ [name]: bytes }) });
const HEADER = ['Question', 'Answer'];

test('a cell reads as the sheet shows it', () => {
  const cells = [
    ['<c t="s"><v>0</v></c>', 'Bold & plain\nnext'],
    ['<c><v>0.30000000000000004</v></c>', '0.3'],
    ['<c><v>4915112345678</v></c>', '4915112345678'],
    ['<c s="1"><v>45000</v></c>', '2023-03-15'],
    ['<c s="2"><v>0.15</v></c>', '15%'],
    ['<c s="3"><v>5</v></c>', '€5.00'],
    ['<c t="str"><f>A1</f><v>Made</v></c>', 'Made'],
    ['<c t="b"><v>1</v></c>', 'TRUE'],
  ];
  const shared = '<si><r><t>Bold</t></r><r><t> &amp; plain_x000D_\nnext</t></r><rPh><t>hint</t></rPh></si>';
  const formats = [0, 14, 9, 164].map((id) => `<xf numFmtId="${id}"/>`).join('');
  const styles = `<numFmt numFmtId="164" formatCode="&quot;€&quot;0.00"/><cellXfs>${formats}</cellXfs>`;
  const rows = [HEADER, ...cells.map(([cell], index) => [`q${index}`, cell])];
  const { yaml } = JSON.parse(importing('a.xlsx', workbookOf({ FAQ: rows }, { shared, styles })).stdout);
  const said = parse(yaml, { schema: 'failsafe' }).responses.map(({ say }) => say);
  expect(said.slice(0, -1)).toEqual(cells.map(([, shown]) => shown));
});

test('the sheet with the header is read, a merged answer is shared, and what is lost is placed', () => {
  const FAQ = [HEADER, ['one', 'Both.'], ['two'], ['three', '<c r="B4" t="e"><v>#N/A</v></c>']];
  const sheets = { Empty: [], hidden: [HEADER, ['old', 'Old.']], Cover: [['Our questions']], FAQ };
  const book = workbookOf(sheets, { after: '<mergeCell ref="B2:B3"/>' });
  const { yaml, notes } = JSON.parse(importing('a.xlsx', book).stdout);
  expect(parse(yaml).responses.slice(0, -1)).toEqual([{ name: 'one', examples: ['one', 'two'], say: 'Both.' }]);
  expect(notes).toMatchObject([
    { sheet: 'Cover' },
    { sheet: 'FAQ', line: 4, message: expect.stringContaining('#N/A') },
    { sheet: 'FAQ', line: 4, message: expect.stringContaining('no answer') },
  ]);
});

const botWith = (rows) =>
  tempFolder({
    'bot.yaml': `examples: intents.xlsx
entities: { city: cities.xlsx }
responses:
  - { name: go, phrases: 'go to {where:city}', say: 'To {{ captures.where }}.' }
  - { name: hours, say: Noon. }`,
    'intents.xlsx': workbookOf({ Data: [['text', 'intent'], ...rows] }),
    'cities.xlsx': workbookOf({ Cities: [['New York', '<c/>', 'NYC']] }),
  });

test('examples and entities come from workbooks, and teaching leaves them alone', async () => {
  const folder = botWith([['when do you open', 'hours']]);
  const bot = await loadBot(folder);
  expect((await bot.listen('when do you open')).replies[0].text).toBe('Noon.');
  expect((await bot.listen('go to NYC')).replies[0].text).toBe('To New York.');
  const before = readFileSync(path.join(folder, 'intents.xlsx'));
  addExample(folder, { list: null, response: 'hours' }, 'still open', false);
  expect(readFileSync(path.join(folder, 'bot.yaml'), 'utf8')).toContain('still open');
  expect(() => addExample(folder, { list: null, response: 'go' }, 'when do you open', true)).toThrow('workbook');
  expect(readFileSync(path.join(folder, 'intents.xlsx'))).toEqual(before);
});

test('a mistake names its sheet and row', async () => {
  await expect(loadBot(botWith([[], ['no intent']]))).rejects.toThrow(
    'intents.xlsx (sheet "Data", row 3) this example',
  );
});

const wide = Array.from({ length: 300 }, () => ['<c r="XFD1"><v>1</v></c>']);

test.each([
  ['large.xlsx', () => workbookOf({ A: [] }, { after: ' '.repeat(65 * 2 ** 20) }), 'unpacks to more than 64 MB'],
  ['wide.xlsx', () => workbookOf({ A: wide }), 'more than 4,000,000 cells'],
  ['cut.xlsx', () => workbookOf({ A: [HEADER] }).subarray(0, -30), 'damaged'],
  ['a.xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Excel'],
  ['agent.zip', () => zipOf({ 'agent.json': '{}' }), 'Dialogflow'],
  ['model.tar.gz', () => gzipSync('components/\0'), 'trained Rasa model'],
  ['nlu.md', () => '## intent:hi\n- hi', 'rasa data convert'],
])('%s is told what it is', (name, bytes, message) => {
  const { status, stderr } = importing(name, bytes());
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});
