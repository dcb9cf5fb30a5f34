import type { Place } from '../../errors.js';
import { COLUMNS } from '../files/examples.js';
import { splitRows } from '../files/rows.js';
import { findHeader } from '../files/table.js';
import { EditRefusal, type Splice, type TextFile } from './text-file.js';

/** A spreadsheet would run such a cell as a formula. A space before it stops that, and the loader trims it. */
const FORMULA = /^[=+@-]/;

/** The header, and the extent of the row at `place` without its line end. */
function survey(file: TextFile, place: Place) {
  const header = findHeader(file.text, COLUMNS);
  const row = header && splitRows(file.text, header.delimiter).rows.find(({ line }) => line === place.line);
  if (!header || !row) throw new EditRefusal(`${file.path} was changed meanwhile. Try again.`);
  const lastLine = file.offsetOf({ line: row.line + row.cells.join('').split('\n').length - 1 });
  const lineEnd = file.text.indexOf('\n', lastLine);
  return { header, start: file.offsetOf({ line: row.line }), end: lineEnd < 0 ? file.text.length : lineEnd };
}

/** Adds a row under the one at `place`. Other columns are left empty. */
export function addRow(file: TextFile, place: Place, example: Record<keyof typeof COLUMNS, string>): Splice[] {
  const { header, start, end } = survey(file, place);
  const { delimiter, indexes, row } = header;
  const quotesAll = file.text[start] === '"' && file.text[end - 1] === '"';
  const cells = row.cells.map(() => '');
  for (const [name, index] of indexes) cells[index] = example[name].replace(FORMULA, ' $&');
  const written = cells.map((cell) =>
    quotesAll || cell.includes(delimiter) || /^ |["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
  );
  return [{ start: end, text: `\n${written.join(delimiter)}` }];
}

export function removeRow(file: TextFile, place: Place): Splice[] {
  const { start, end } = survey(file, place);
  return [{ start: start - 1, end, text: '' }];
}
