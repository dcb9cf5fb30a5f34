export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** One sheet of a workbook. A row's `line` is its number there. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
  /** Cells that have no value to give. */
  readonly faults: { line: number; message: string }[];
}

/** The rows up to the end, or up to a quote that is never closed, whose row starts on line `unclosed`. */
export function splitRows(text: string, delimiter: string, limit?: number): { rows: Row[]; unclosed?: number } {
  const { parse, CsvError } = require('csv-parse/sync') as typeof import('csv-parse/sync');
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };
  let records: string[][];
  let broken = false;
  try {
    records = parse(text, { ...options, to: limit });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const sound = Number(error.records);
    records = sound > 0 ? parse(text, { ...options, to: sound }) : [];
    broken = true;
  }
  // Counting lines here is several times quicker than the parser's `info` option.
  let line = 1;
  const rows = records.map((cells) => {
    const row = { cells, line };
    line++;
    for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    return row;
  });
  return { rows, unclosed: broken ? line : undefined };
}

export const UNCLOSED = 'a quote opened in this row is never closed. Close it, and write a quote inside a cell as "".';

/** An unclosed quote runs on to the next quote, rows later. The parser then keeps both in the cell. */
export function swallowsRows(cell: string, text: string): boolean {
  return cell.startsWith('"') && cell.includes('\n') && !text.includes(`"${cell.replaceAll('"', '""')}"`);
}

export const FENCE = /^```\w*$/;

export const quoted = (cells: readonly string[]): string =>
  JSON.stringify(
    cells
      .map((cell) => cell.trim())
      .filter(Boolean)
      .join(', ')
      .slice(0, 60),
  );

export const aboveHeader = (cells: readonly string[]): string =>
  `${quoted(cells)} is above the header, and was left out. Remove it, or move it below.`;
