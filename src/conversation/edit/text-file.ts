import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { isUtf8 } from 'node:buffer';
import { dirname, join } from 'node:path';
import { reasonOf } from '../../errors.js';
import { plainLines } from '../files/decode.js';
import { decodeBytes, decodeWindows1252, encodingOf } from '../files/encodings.js';
import { formatOf } from '../files/signatures.js';

/** A change that was not made. The message says why, and what to do. */
export class EditRefusal extends Error {}

/** Puts `text` in place of what stands from `start` to `end`, or inserts it at `start`. */
export interface Splice {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

const WESTERN = decodeWindows1252(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)));
const utf32 = (text: string): Buffer =>
  Buffer.from(Uint32Array.from([...text], (one) => one.codePointAt(0) ?? 0).buffer);

const ENCODERS = new Map<string, (text: string) => Buffer>([
  ['utf-8', (text) => Buffer.from(text)],
  ['utf-16le', (text) => Buffer.from(text, 'utf16le')],
  ['utf-16be', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['utf-32le', utf32],
  ['utf-32be', (text) => utf32(text).swap32()],
  ['windows-1252', (text) => Buffer.from(Array.from(text, (one) => WESTERN.indexOf(one)))],
]);

/** A file that is edited as the loader reads it, and keeps its own encoding, marks and line ends. */
export class TextFile {
  readonly text: string;
  readonly #encoding: string;
  readonly #raw: string;

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    if (formatOf(bytes)) {
      throw new EditRefusal(`${path} is a workbook, which is never written to. Change it in your spreadsheet program.`);
    }
    this.#encoding = encodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
    const decoded = decodeBytes(bytes);
    const text = 'text' in decoded ? decoded.text : '';
    // Most decoders drop the byte-order mark.
    const raw = [text, `\ufeff${text}`].find((one) => this.#encode(one)?.equals(bytes));
    if (raw === undefined) throw new EditRefusal(`${path} cannot be written in its encoding. Save it as UTF-8.`);
    this.#raw = raw;
    this.text = plainLines(raw);
  }

  canHold(text: string): boolean {
    return this.#encoding !== 'windows-1252' || [...text].every((one) => WESTERN.includes(one));
  }

  offsetOf({ line = 1, column = 1 }: { line?: number; column?: number }): number {
    let start = 0;
    for (let passed = 1; passed < line; passed++) start = this.text.indexOf('\n', start) + 1 || this.text.length;
    return start + column - 1;
  }

  /** The file's bytes after these splices, which are given in the order of the text. */
  with(splices: readonly Splice[]): Buffer {
    const lineEnd = /\r\r\n|\r\n?|\n/.exec(this.#raw)?.[0] ?? '\n';
    let raw = this.#raw;
    for (const { start, end = start, text } of splices.toReversed()) {
      if (!this.canHold(text))
        throw new EditRefusal(
          `${this.path} is in Windows-1252, which lacks some of these characters. Save it as UTF-8.`,
        );
      raw = raw.slice(0, this.#rawOffset(start)) + text.replaceAll('\n', lineEnd) + raw.slice(this.#rawOffset(end));
    }
    return this.#encode(raw) as Buffer;
  }

  #rawOffset(offset: number): number {
    let raw = offset;
    for (const { 0: found, index } of this.#raw.matchAll(/\r\r?\n|^\ufeff+/gm)) {
      const isMark = found.startsWith('\ufeff');
      if (isMark ? index > raw : index >= raw) break;
      raw += isMark ? found.length : found.length - 1;
    }
    return raw;
  }

  #encode(text: string): Buffer | undefined {
    return ENCODERS.get(this.#encoding)?.(text);
  }
}

export interface Change {
  readonly before: Buffer;
  readonly after: Buffer;
}

/** Replaces each file in one step, once all are known to be writable and as they were read. */
export function saveChanges(changes: ReadonlyMap<string, Change>): void {
  const staged = [...changes].map(([path, change]) => ({
    ...change,
    path,
    temporary: join(dirname(path), `.${randomUUID()}.tmp`),
  }));
  try {
    for (const { path, temporary, after } of staged) stage(path, temporary, after);
    const changed = staged.find(({ path, before }) => !fs.readFileSync(path).equals(before));
    if (changed) throw new EditRefusal(`${changed.path} was changed meanwhile. Try again.`);
    for (const { path, temporary } of staged) fs.renameSync(temporary, path);
  } catch (error) {
    throw error instanceof EditRefusal ? error : new EditRefusal(`The file cannot be written: ${reasonOf(error)}`);
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  }
}

function stage(path: string, temporary: string, bytes: Buffer): void {
  const { mode, uid, gid } = fs.statSync(path);
  // A rename would replace a read-only file without complaint.
  if ((mode & 0o222) === 0) throw new EditRefusal(`${path} is read-only. Allow writing to it.`);
  fs.accessSync(path, fs.constants.W_OK);
  fs.writeFileSync(temporary, bytes, { flag: 'wx', mode, flush: true });
  fs.chmodSync(temporary, mode);
  // In a container, the file would otherwise pass to root.
  if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
}
