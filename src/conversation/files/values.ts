import type { Place, Problem } from '../../errors.js';
import { readText } from './decode.js';
import { splitRows, type Row } from './rows.js';

const DELIMITERS = ['\t', ';', ','];
const HEADING = /^(values?|names?)$/i;
const SYNONYMS = /^(synonyms?|alias(es)?)\b/i;
const HEADER_WITHIN_ROWS = 10;

/** An entity's values, each followed by its synonyms: a value a line in a .txt file, otherwise a value a row. */
export function readValueRows(file: string, problems: Problem[], from: Place): Row[] {
  const text = readText(file, problems, from);
  if (text === undefined) return [];
  if (/\.txt$/i.test(file))
    return filled(text.split('\n').map((value, index) => ({ cells: [value], line: index + 1 })));

  const head = text.split('\n', HEADER_WITHIN_ROWS);
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(head[0] ?? '')?.[1];
  const linesWith = (delimiter: string): number => head.filter((line) => line.includes(delimiter)).length;
  const delimiter = declared ?? DELIMITERS.reduce((best, next) => (linesWith(next) > linesWith(best) ? next : best));
  const { rows, unclosed } = splitRows(text, delimiter);
  if (unclosed)
    problems.push({ file, line: unclosed, column: 1, message: 'a quote in this row is never closed. Close it.' });

  const headingOf = ({ cells }: Row): number => cells.findIndex((cell) => HEADING.test(cell.trim()));
  const header = rows.slice(0, HEADER_WITHIN_ROWS).find((row) => headingOf(row) >= 0);
  if (!header) return filled(rows.slice(declared ? 1 : 0));
  const at = headingOf(header);
  const isSynonyms = (index: number): boolean =>
    SYNONYMS.test(header.cells[Math.min(index, header.cells.length - 1)]?.trim() ?? '');
  const body = rows.filter((row) => row.line > header.line && headingOf(row) !== at);
  return filled(
    body.map(({ cells, line }) => {
      const others = cells.flatMap((cell, index) => (isSynonyms(index) ? cell.split(/[|;,]/) : []));
      return { line, cells: [cells[at] ?? '', ...others] };
    }),
  );
}

function filled(rows: readonly Row[]): Row[] {
  return rows
    .map(({ cells, line }) => ({ line, cells: cells.map((cell) => cell.trim()).filter((cell) => cell !== '') }))
    .filter(({ cells }) => cells.length > 0);
}
