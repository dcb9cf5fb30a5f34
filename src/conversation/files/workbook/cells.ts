import { format, isDateFormat } from 'numfmt';
import type { Archive, Visitor } from './archive.js';

/** The formats that a workbook names by number alone. Dates among them follow the reader's country, so they are ISO here. */
const BUILT_IN = new Map(
  (
    [
      ['0', [1]],
      ['0.00', [2]],
      ['#,##0', [3, 5, 6, 37, 38, 41]],
      ['#,##0.00', [4, 7, 8, 39, 40, 43]],
      ['0%', [9]],
      ['0.00%', [10]],
      ['# ?/?', [12]],
      ['# ??/??', [13]],
      ['yyyy-mm-dd', [14, 15, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]],
      ['d-mmm', [16]],
      ['mmm-yy', [17]],
      ['h:mm AM/PM', [18]],
      ['h:mm:ss AM/PM', [19]],
      ['h:mm', [20, 32]],
      ['h:mm:ss', [21, 33]],
      ['yyyy-mm-dd h:mm', [22]],
      ['mm:ss', [45, 47]],
      ['[h]:mm:ss', [46]],
    ] as const
  ).flatMap(([code, ids]) => ids.map((id): [string, string] => [String(id), code])),
);
const DAYS_TO_1904 = 1462;

/** Each style's number format, if it has one. */
export function readFormats(archive: Archive, path: string): (string | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>(BUILT_IN);
  const formats: (string | undefined)[] = [];
  let inCellStyles = false;
  archive.visit(path, {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) formats.push(codes.get(numFmtId));
    },
    close: (name) => void (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

/** A number as its cell shows it: 0.15 may be 15%, and 45000 a date. */
export function shown(value: number, code: string | undefined, from1904: boolean): string {
  const plain = String(Number(value.toPrecision(15)));
  if (!code || /^(general|@)$/i.test(code)) return plain;
  try {
    const isLater = from1904 && isDateFormat(code) && /[yd]/i.test(code);
    return format(code, isLater ? value + DAYS_TO_1904 : value);
  } catch {
    return plain;
  }
}

export const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))).replace(/\r\n?/g, '\n');

/** Gives `found` each text, with its differently styled runs joined and without its hints at pronunciation. */
export function textVisitor(found: (text: string) => void): Required<Visitor> {
  let whole = '';
  let isHint = false;
  return {
    open(name) {
      if (name === 'si' || name === 'is') whole = '';
      if (name === 'rPh') isHint = true;
    },
    close(name, text) {
      if (name === 't' && !isHint) whole += text;
      if (name === 'rPh') isHint = false;
      if (name === 'si' || name === 'is') found(unescaped(whole));
    },
  };
}
