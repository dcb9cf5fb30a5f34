import { isUtf8 } from 'node:buffer';
import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { readText } from '../../conversation/files/decode.js';
import { decodeWindows1252, encodingOf, looksMisread } from '../../conversation/files/encodings.js';
import { conversationError, type Problem } from '../../errors.js';

export interface LogLine {
  readonly text: string;
  /** Set when the line is not UTF-8. */
  readonly encoding?: 'windows-1252' | 'unknown';
}

/** Whether the file starts like a log in UTF-8 or a code page. `readText` decodes any other, or says what is wrong. */
function isStreamable(file: string): boolean {
  const buffer = Buffer.alloc(4096);
  try {
    if (!statSync(file).isFile()) return false;
    const descriptor = openSync(file, 'r');
    const head = buffer.subarray(0, readSync(descriptor, buffer));
    closeSync(descriptor);
    return head.includes('"session"') || (head.includes('{"') && (encodingOf(head) ?? 'utf-8') === 'utf-8');
  } catch {
    return false;
  }
}

/** Each line is decoded alone: a crash can cut a character in two, and a bot appends UTF-8 to what an editor saved. */
export async function* linesOf(file: string): AsyncGenerator<LogLine> {
  if (!isStreamable(file)) {
    const problems: Problem[] = [];
    const whole = readText(file, problems);
    if (whole === undefined) throw conversationError(problems);
    for (const text of whole.split('\n')) yield { text };
    return;
  }
  const input = createReadStream(file, 'latin1');
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      const bytes = Buffer.from(line === '\x1a' ? '' : line, 'latin1');
      if (isUtf8(bytes)) {
        yield { text: bytes.toString() };
        continue;
      }
      const text = decodeWindows1252(bytes);
      // The "n" of an escaped line break is no letter of the next word.
      yield { text, encoding: looksMisread(text.replace(/\\./g, ' ')) ? 'unknown' : 'windows-1252' };
    }
  } finally {
    input.destroy();
  }
}
