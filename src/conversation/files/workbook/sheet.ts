import { MAX_CELLS, MAX_FILE_BYTES } from '../limits.js';
import type { Sheet } from '../rows.js';
import { type Archive, type Attributes, TooLarge } from './archive.js';
import { shown, textVisitor, unescaped } from './cells.js';

/** What the sheets of one workbook share. */
export interface Book {
  readonly archive: Archive;
  readonly texts: readonly string[];
  readonly formats: readonly (string | undefined)[];
  readonly from1904: boolean;
  readonly used: { cells: number; characters: number };
}

/** "C7" is column 2, counted from 0, of row 7. */
function addressOf(written = ''): { column: number; row: number } | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(written) ?? [];
  if (!letters) return undefined;
  return { column: [...letters].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0) - 1, row: Number(row) };
}

function textOf({ t: type = 'n', s: style = '0' }: Attributes, value: string, book: Book): string {
  if (type === 's') return book.texts[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.replace(/T00:00:00(\.0+)?Z?$/, '');
  if (type !== 'n' || value === '' || !Number.isFinite(Number(value))) return unescaped(value);
  return shown(Number(value), book.formats[Number(style)], book.from1904);
}

function spend({ used }: Book, cells: number, characters: number): void {
  if ((used.cells += cells) > MAX_CELLS) throw new TooLarge(`it has more than ${MAX_CELLS.toLocaleString('en')} cells`);
  if ((used.characters += characters) > MAX_FILE_BYTES) throw new TooLarge('its cells hold more than 16 MB of text');
}

export function readSheet(book: Book, name: string, path: string): Sheet {
  const rows = new Map<number, string[]>();
  const faults: Sheet['faults'] = [];
  let [line, column] = [0, -1];
  let cell: { attributes: Attributes; text?: string; isFormula?: boolean } = { attributes: {} };

  const put = (row: number, at: number, text: string): void => {
    const cells = rows.get(row) ?? [];
    spend(book, Math.max(1, at + 1 - cells.length), text.length);
    while (cells.length < at) cells.push('');
    cells[at] = text;
    rows.set(row, cells);
  };
  const endCell = ({ attributes: { r, t }, text, isFormula }: typeof cell): void => {
    const isUnknown = isFormula && (text === undefined || (text === '' && t !== 'str'));
    if (t === 'e' || isUnknown) {
      const holds = isUnknown ? 'a formula that was never calculated' : `the error ${text}`;
      faults.push({ line, message: `cell ${r ?? column + 1} holds ${holds}, and counts as empty. Give it a value.` });
    } else if (text?.trim()) put(line, column, text);
  };
  // One answer often stands beside several questions.
  const fillDown = (range = ''): void => {
    const [top, bottom] = range.split(':').map(addressOf);
    const text = top && rows.get(top.row)?.[top.column];
    if (!text || !bottom) return;
    const last = Math.min(bottom.row, line);
    spend(book, Math.max(0, last - top.row), 0);
    for (let row = top.row + 1; row <= last; row++) if (rows.has(row)) put(row, top.column, text);
  };

  const inline = textVisitor((text) => (cell.text = text));
  book.archive.visit(path, {
    open(element, attributes) {
      inline.open(element, attributes);
      if (element === 'row') [line, column] = [Number(attributes.r) || line + 1, -1];
      if (element === 'c') [cell, column] = [{ attributes }, addressOf(attributes.r)?.column ?? column + 1];
      if (element === 'f') cell.isFormula = true;
      if (element === 'mergeCell') fillDown(attributes.ref);
    },
    close(element, text) {
      inline.close(element, text);
      if (element === 'v') cell.text = textOf(cell.attributes, text, book);
      if (element === 'c') endCell(cell);
    },
  });
  return { name, rows: Array.from(rows, ([line, cells]) => ({ line, cells })), faults };
}
