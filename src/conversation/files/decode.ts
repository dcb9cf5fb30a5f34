import { closeSync, openSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { type Place, type Problem, reasonOf } from '../../errors.js';
import { BINARY, decodeBytes } from './encodings.js';
import { MAX_FILE_BYTES, MEGABYTE } from './limits.js';
import { formatOf, WORKBOOK } from './signatures.js';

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
export function readText(file: string, problems: Problem[], from?: Place): string | undefined {
  const bytes = readBytes(file, problems, from);
  return bytes && decodeText(bytes, file, problems);
}

export function decodeText(bytes: Buffer, file: string, problems: Problem[], encoding?: string): string | undefined {
  const format = formatOf(bytes);
  const decoded = format ? { refusal: `this file is ${format}.` } : decodeBytes(bytes, encoding);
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

export function readBytes(file: string, problems: Problem[], from?: Place): Buffer | undefined {
  let reason: string;
  try {
    const stats = statSync(file);
    const draft = drafts?.get(realpathSync(file));
    const size = draft?.length ?? stats.size;
    if (stats.isDirectory()) reason = 'it is a folder. Name a file in it.';
    else if (!stats.isFile()) reason = 'it is a pipe or a device. Save its content to a file.';
    else if (size > MAX_FILE_BYTES) reason = whyNotWhole(file, size);
    else return draft ?? readFileSync(file);
  } catch (error) {
    reason = whyUnreadable(error);
  }
  problems.push(cannotRead(file, reason, from));
  return undefined;
}

/** Splitting a large file is no help if it is of a kind that is never read. */
function whyNotWhole(file: string, size: number): string {
  const start = Buffer.alloc(MEGABYTE);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  const format = /\.xlsx$/i.test(file) ? WORKBOOK : formatOf(start);
  return format && format !== WORKBOOK ? `it is ${format}.` : tooLarge(size, MAX_FILE_BYTES);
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
