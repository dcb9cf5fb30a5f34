import { safeText } from '../safe-text.js';

export const COLUMNS = 100;

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{10000}-\u{3ffff}\p{Emoji_Presentation}]/u;

const oneLine = (text: string): string => safeText(text.replace(/[\t\n]/g, ' '));
const columnsOf = (character: string): number => (WIDE.test(character) ? 2 : 1);

export const widthOf = (text: string): number => [...oneLine(text)].reduce((sum, one) => sum + columnsOf(one), 0);

/** As much of the start of `line` as fits. */
function startOf(line: string, columns: number): string {
  let start = '';
  for (const character of line) {
    if ((columns -= columnsOf(character)) < 0) break;
    start += character;
  }
  return start;
}

export function clip(text: string, columns: number): string {
  const line = oneLine(text);
  return startOf(line, columns) === line ? line : `${startOf(line, columns - 1)}…`;
}

/** Breaks at spaces, into at most `most` lines. The later ones hang. */
export function wrap(text: string, most: number, indent = ''): string[] {
  const line = oneLine(indent + text);
  const start = startOf(line, COLUMNS);
  if (most === 1 || start === line) return [clip(line, COLUMNS)];
  const space = start.lastIndexOf(' ');
  const end = space > start.length / 2 ? space : start.length;
  const rest = `  ${line.slice(end).trimStart()}`;
  return [line.slice(0, end), ...wrap(rest, most - 1, indent)];
}
