import { readFileSync, realpathSync, statSync } from 'node:fs';
import { type Place, type Problem, reasonOf } from '../../errors.js';
import { BINARY, decodeBytes } from './encodings.js';
import { MAX_FILE_BYTES, MEGABYTE } from './limits.js';

const NOT_TEXT = [
  ['504b0304', 'an Excel workbook (.xlsx) or another zip archive. Save the sheet as "CSV UTF-8"'],
  ['d0cf11e0', 'an Excel (.xls) or Word file. Save it as "CSV UTF-8" or as plain text'],
  ['1f8b', 'compressed with gzip. Unpack it first'],
  ['255044462d', 'a PDF. Save its content as plain text'],
  ['7b5c727466', 'rich text (RTF). Save it as plain text'],
] as const;

let drafts: ReadonlyMap<string, Buffer> | undefined;

/** Runs `work`, which must not wait, as if the files at these real paths held these bytes. */
export function withDrafts<Result>(files: ReadonlyMap<string, Buffer>, work: () => Result): Result {
  drafts = files;
  try {
    return work();
  } finally {
    drafts = undefined;
  }
}

/** A file's text, without a byte-order mark and with `\n` line ends. `from` is where the file was named. */
export function readText(
  file: string,
  problems: Problem[],
  from?: Place,
  options: { encoding?: string } = {},
): string | undefined {
  const bytes = readBytes(file, problems, from);
  if (!bytes) return undefined;
  const head = bytes.toString('hex', 0, 8);
  const format = NOT_TEXT.find(([signature]) => head.startsWith(signature));
  const decoded = format ? { refusal: `this file is ${format[1]}.` } : decodeBytes(bytes, options.encoding);
  if ('refusal' in decoded) {
    problems.push({ file, ...(decoded.line && { line: decoded.line, column: 1 }), message: decoded.refusal });
  } else if (decoded.text.includes('\0')) {
    problems.push({ file, message: BINARY });
  } else {
    return plainLines(decoded.text);
  }
  return undefined;
}

/** Also drops the marks that joining files leaves at the start of a line, and DOS's end-of-file character. */
export function plainLines(text: string): string {
  const plain = text.replace(/\r\r\n|\r\n?/g, '\n').replace(/^\uFEFF+/gm, '');
  return plain.endsWith('\x1a') ? plain.slice(0, -1) : plain;
}

function readBytes(file: string, problems: Problem[], from?: Place): Buffer | undefined {
  let reason: string;
  try {
    const stats = statSync(file);
    const draft = drafts?.get(realpathSync(file));
    const size = draft?.length ?? stats.size;
    if (stats.isDirectory()) reason = 'it is a folder. Name a file in it.';
    else if (!stats.isFile()) reason = 'it is a pipe or a device. Save its content to a file.';
    else if (size > MAX_FILE_BYTES) reason = tooLarge(size, MAX_FILE_BYTES);
    else return draft ?? readFileSync(file);
  } catch (error) {
    reason = whyUnreadable(error);
  }
  problems.push(cannotRead(file, reason, from));
  return undefined;
}

export function cannotRead(file: string, reason: string, from?: Place): Problem {
  return from
    ? { ...from, message: `cannot read "${file}": ${reason}` }
    : { file, message: `cannot be read: ${reason}` };
}

export function tooLarge(bytes: number, limit: number): string {
  const size = Math.ceil((bytes / MEGABYTE) * 10) / 10;
  return `it is ${size} MB, and the limit is ${limit / MEGABYTE} MB. Split it into several files.`;
}

export function whyUnreadable(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return 'no such file or folder. Check the path.';
  if (code === 'EACCES' || code === 'EPERM') return 'permission denied. Allow this user to read it.';
  if (code === 'EBUSY') return 'another program has locked it. Close it there.';
  return reasonOf(error);
}
