import type { Place, Problem } from '../../errors.js';
import { decodeText, readBytes } from './decode.js';
import type { Sheet } from './rows.js';
import { formatOf, WORKBOOK } from './signatures.js';

/** A file that holds a table: its text, or its sheets if it is a workbook, whatever its name. */
export function readGrid(
  file: string,
  problems: Problem[],
  from?: Place,
  encoding?: string,
): string | Sheet[] | undefined {
  const bytes = readBytes(file, problems, from);
  if (!bytes) return undefined;
  if (formatOf(bytes) !== WORKBOOK) return decodeText(bytes, file, problems, encoding);
  const { readWorkbook } = require('./workbook/workbook.js') as typeof import('./workbook/workbook.js');
  return readWorkbook(bytes, file, problems);
}

export const placeOfRow = (file: string, line: number, sheet?: Sheet): Place =>
  sheet ? { file, sheet: sheet.name, line } : { file, line, column: 1 };

/** What is lost when only `read` is read. */
export function leftOutOf(file: string, sheets: readonly Sheet[], read: Sheet): Problem[] {
  const message = `this sheet was left out, as only ${JSON.stringify(read.name)} is read. Give it its own file, or hide it.`;
  return [
    ...read.faults.map(({ line, message }) => ({ ...placeOfRow(file, line, read), message })),
    ...sheets.filter((sheet) => sheet !== read).map(({ name }) => ({ file, sheet: name, message })),
  ];
}
