import type { Place, Problem } from '../../errors.js';
import { leftOutOf, placeOfRow, readGrid } from './grid.js';
import { FENCE, UNCLOSED, aboveHeader, quoted, splitRows, swallowsRows, type Row } from './rows.js';

const DELIMITERS = ['\t', ';', ','];
const VALUE = /^(values?|names?)$/i;
const SYNONYMS = /^(synonyms?|alias(es)?)(?![a-z])/i;
const HEADER_WITHIN_ROWS = 10;

type Warn = (line: number, message: string) => void;

const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
const withoutGaps = ({ cells, line }: Row): Row => ({ line, cells: filled(cells) });
const tidy = (rows: readonly Row[]): Row[] =>
  rows
    .map(({ cells, line }) => ({ line, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== '') && !FENCE.test(cells.join()));

/**
 * An entity's values, each followed by its synonyms: a value a line in a .txt file, otherwise a value a row.
 * Whatever is left out is named in `warnings`.
 */
export function readValueRows(
  file: string,
  problems: Problem[],
  warnings: Problem[],
  from: Place,
): { cells: readonly string[]; place: Place }[] {
  const grid = readGrid(file, problems, from) ?? [];
  const sheet = typeof grid === 'string' ? undefined : grid[0];
  const warn: Warn = (line, message) => void warnings.push({ ...placeOfRow(file, line, sheet), message });
  let rows: Row[] = [];
  if (typeof grid === 'string') {
    rows = /\.txt$/i.test(file)
      ? tidy(grid.split('\n').map((value, index) => ({ cells: [value], line: index + 1 })))
      : valuesIn(rowsIn(grid, file, problems), warn);
  } else if (sheet) {
    for (const warning of leftOutOf(file, grid, sheet)) warnings.push(warning);
    rows = valuesIn(tidy(sheet.rows), warn);
  }
  return rows.map(({ cells, line }) => ({ cells, place: placeOfRow(file, line, sheet) }));
}

function rowsIn(text: string, file: string, problems: Problem[]): Row[] {
  const head = text.split('\n', HEADER_WITHIN_ROWS);
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(head[0] ?? '')?.[1];
  const split = splitRows(text, declared ?? delimiterOf(head));
  const unclosed =
    split.rows.find(({ cells }) => cells.some((cell) => swallowsRows(cell, text)))?.line ?? split.unclosed;
  if (unclosed) problems.push({ file, line: unclosed, column: 1, message: UNCLOSED });
  return tidy(split.rows.slice(declared ? 1 : 0));
}

function valuesIn(rows: readonly Row[], warn: Warn): Row[] {
  const header = headerOf(rows.slice(0, HEADER_WITHIN_ROWS));
  if (!header) return rows.map(withoutGaps);
  const at = rows.indexOf(header);
  for (const { cells, line } of rows.slice(0, at)) warn(line, aboveHeader(cells));
  if (!header.cells.some((cell) => SYNONYMS.test(cell))) {
    const fix = 'Start the file with the row: value,synonyms';
    warn(header.line, `${quoted(header.cells)} was taken for a header, and is not a value. ${fix}`);
  }
  const body = rows.slice(at + 1);
  return filled(header.cells).length === 1 ? body.map(withoutGaps) : readUnder(header, body, warn);
}

function delimiterOf(head: readonly string[]): string {
  // Elsewhere a bar stands between synonyms.
  if (head.some((line) => /^[^\t;,]*\|[ "]*(synonym|alias)[^\t;,]*$/i.test(line))) return '|';
  const linesWith = (delimiter: string): number => head.filter((line) => line.includes(delimiter)).length;
  return DELIMITERS.reduce((best, next) => (linesWith(next) > linesWith(best) ? next : best));
}

/** "value" and "name" can be values too, so alone they are a heading only where no value can come before them. */
function headerOf(rows: readonly Row[]): Row | undefined {
  const has = ({ cells }: Row, heading: RegExp): boolean => cells.some((cell) => heading.test(cell));
  const wide = rows.filter(({ cells }) => filled(cells).length > 1);
  return (
    wide.find((row) => has(row, SYNONYMS) && (row === wide[0] || has(row, VALUE))) ??
    [wide[0], rows[0]].find((row) => row && has(row, VALUE))
  );
}

function readUnder({ cells: headings, line: headerLine }: Row, body: readonly Row[], warn: Warn): Row[] {
  const last = headings.findLastIndex((heading) => heading !== '');
  const isSynonyms = (index: number): boolean => SYNONYMS.test(headings[Math.min(index, last)] ?? '');
  const named = headings.findIndex((heading) => VALUE.test(heading));
  const other = headings.findIndex(
    (heading) => heading !== '' && !SYNONYMS.test(heading) && !/^(id|#)$/i.test(heading),
  );
  const at = named >= 0 ? named : Math.max(other, 0);
  const unread = new Set<number>();
  const rows: Row[] = [];
  for (const { cells, line } of body) {
    if (headings.every((heading, index) => heading.toLowerCase() === (cells[index] ?? '').toLowerCase())) continue;
    const value = cells[at];
    if (!value) {
      warn(
        line,
        `${quoted(cells)} has nothing under ${JSON.stringify(headings[at])}, and was left out. Give it a value.`,
      );
      continue;
    }
    const synonyms = cells.flatMap((cell, index) => {
      if (index === at || cell === '') return [];
      if (isSynonyms(index)) return cell.split(/[|;,]/).map((synonym) => synonym.trim());
      unread.add(index);
      return [];
    });
    rows.push({ line, cells: [value, ...filled(synonyms)] });
  }
  for (const index of unread) {
    const column = headings[index] ? JSON.stringify(headings[index]) : index + 1;
    warn(headerLine, `column ${column} was left out. Head it "synonyms", or remove it.`);
  }
  return rows;
}
