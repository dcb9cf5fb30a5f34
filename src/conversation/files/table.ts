import type { Place, Problem } from '../../errors.js';
import { leftOutOf, placeOfRow, readGrid } from './grid.js';
import { FENCE, type Row, type Sheet, UNCLOSED, aboveHeader, splitRows, swallowsRows } from './rows.js';

export interface TableRow<Name extends string> {
  readonly cells: Record<Name, string>;
  readonly place: Place;
}

export interface Header<Name> {
  readonly delimiter: string;
  readonly row: Row;
  /** Each column's index, or -1. */
  readonly indexes: Map<Name, number>;
  readonly found: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\n/i;
const HEADER_WITHIN_ROWS = 30;

const fold = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const isBlank = (cell: string): boolean => cell.trim() === '';

/** The rows of a CSV-like file or a workbook, cells trimmed. `columns` gives each column's headings, the preferred one first. */
export function readTable<Name extends string>(
  file: string,
  columns: Record<Name, readonly string[]>,
  problems: Problem[],
  warnings: Problem[],
  from?: Place,
  options: {
    optional?: readonly NoInfer<Name>[];
    encoding?: string;
    onUnread?: (heading: string, at: Place) => void;
  } = {},
): TableRow<Name>[] {
  const grid = readGrid(file, problems, from, options.encoding);
  if (grid === undefined) return [];
  const required = (Object.keys(columns) as Name[]).filter((name) => !options.optional?.includes(name));
  const missingIn = (header?: Header<Name>): Name[] => required.filter((name) => (header?.indexes.get(name) ?? -1) < 0);
  const headerOf = ({ rows }: Sheet): Header<Name> | undefined => bestHeader([['', rows]], columns);
  const [text, sheets] = typeof grid === 'string' ? [grid, []] : ['', grid];
  const sheet = sheets.find((one) => missingIn(headerOf(one)).length === 0) ?? sheets[0];
  const at = (line: number): Place => placeOfRow(file, line, sheet);
  const report = (line: number, message: string): void => void problems.push({ ...at(line), message });
  const header = sheet ? headerOf(sheet) : findHeader(text, columns);
  const missing = missingIn(header);
  if (!header || missing.length > 0) {
    const list = (names: Name[]): string[] => names.map((name) => columns[name][0] ?? name);
    const cause =
      !sheet && isBlank(text) ? 'the file is empty' : `no column is headed "${list(missing).join('" or "')}"`;
    report(header?.row.line ?? 1, `${cause}. Start with a header row such as: ${list(required).join(',')}`);
    return [];
  }
  const headings = header.row.cells.map(fold);
  for (const index of header.indexes.values()) {
    if (index < 0 || headings.lastIndexOf(headings[index] ?? '') === index) continue;
    report(header.row.line, `two columns are headed ${JSON.stringify(header.row.cells[index])}. Rename one.`);
  }

  header.row.cells.forEach((heading, index) => {
    const read = isBlank(heading) || [...header.indexes.values()].includes(index);
    if (!read) options.onUnread?.(heading.trim(), sheet ? at(header.row.line) : { file, line: header.row.line });
  });

  if (sheet) for (const warning of leftOutOf(file, sheets, sheet)) warnings.push(warning);
  const { rows, unclosed } = sheet ? { rows: sheet.rows, unclosed: 0 } : splitRows(text, header.delimiter);
  const usual = Math.max(headings.length, usualLength(rows));
  const table: TableRow<Name>[] = [];
  for (const { cells, line } of rows) {
    if (line === header.row.line || cells.every(isBlank) || (cells.length === 1 && FENCE.test(cells.join()))) continue;
    if (line < header.row.line) {
      if (line > 1 || !SEPARATOR_LINE.test(text)) warnings.push({ ...at(line), message: aboveHeader(cells) });
      continue;
    }
    if (headings.every((heading, index) => heading === fold(cells[index] ?? ''))) continue;
    const mistake = cells.some((cell) => swallowsRows(cell, text)) ? UNCLOSED : misfit(cells, header, usual);
    if (mistake && !sheet) {
      report(line, mistake);
      continue;
    }
    const named = [...header.indexes].map(([name, index]) => [name, cells[index]?.trim() ?? '']);
    table.push({ cells: Object.fromEntries(named) as Record<Name, string>, place: at(line) });
  }
  if (unclosed) report(unclosed, UNCLOSED);
  return table;
}

function usualLength(rows: readonly Row[]): number {
  const lengths = Uint32Array.from(rows, ({ cells }) => cells.length).sort();
  return lengths[(lengths.length - 1) >> 1] ?? 0;
}

function misfit(cells: readonly string[], { row, delimiter }: Header<unknown>, usual: number): string | undefined {
  const width = row.cells.findLastIndex((heading) => !isBlank(heading)) + 1;
  // A stray separator can push an empty last cell, such as a note, out of the row and still shift the others.
  const used = width > 2 && cells.length > usual ? cells.length : cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (used <= width) return undefined;
  const separator = delimiter === '\t' ? 'a tab' : `"${delimiter}"`;
  return `this row has ${used} cells, and the header has ${width}. Put double quotes around text that holds ${separator}.`;
}

/** The earliest row, under any delimiter, that names the most columns. */
export function findHeader<Name extends string>(
  text: string,
  columns: Record<Name, readonly string[]>,
): Header<Name> | undefined {
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  const head = text.slice(0, 32_768);
  const delimiters = declared ? [declared] : DELIMITERS;
  return bestHeader(
    delimiters.map((delimiter) => [delimiter, splitRows(head, delimiter, HEADER_WITHIN_ROWS).rows]),
    columns,
  );
}

function bestHeader<Name extends string>(
  readings: readonly [delimiter: string, rows: readonly Row[]][],
  columns: Record<Name, readonly string[]>,
): Header<Name> | undefined {
  let best: Header<Name> | undefined;
  for (const [delimiter, rows] of readings) {
    for (const row of rows.slice(0, HEADER_WITHIN_ROWS)) {
      const headings = row.cells.map(fold);
      const indexOf = (name: Name): number =>
        columns[name].map((spelling) => headings.indexOf(fold(spelling))).find((index) => index >= 0) ?? -1;
      const indexes = new Map((Object.keys(columns) as Name[]).map((name) => [name, indexOf(name)]));
      const found = [...indexes.values()].filter((index) => index >= 0).length;
      if (found > (best?.found ?? 0)) best = { delimiter, row, indexes, found };
    }
  }
  return best;
}
