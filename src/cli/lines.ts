import { isUtf8 } from 'node:buffer';
import { decodeWindows1252, encodingOf } from '../conversation/files/encodings.js';

// Far past any message limit, so a cut line is still refused, and input without line breaks cannot fill the memory.
const LONGEST_LINE = 16 * 1024 * 1024;

interface Decoder {
  /** Bytes to text in which "\n" ends a line. */
  chunk(bytes: Buffer): string;
  line(text: string): string;
}

/** The lines of a stream in UTF-8, UTF-16 or Windows-1252, blank ones too. It reads no faster than they are taken. */
export async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let pending = '';
  for await (const bytes of withWholeMark(input)) {
    decoder ??= decoderFor(bytes);
    for (const [index, piece] of decoder.chunk(bytes).split('\n').entries()) {
      if (index > 0) {
        yield decoder.line(pending.replace(/\r$/, ''));
        pending = '';
      }
      if (pending.length < LONGEST_LINE) pending += piece;
    }
  }
  const last = decoder?.line(pending.replace(/\r$/, ''));
  if (last) yield last;
}

/** The same bytes, with a UTF-16 byte order mark never split between two chunks. */
async function* withWholeMark(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer | undefined;
  let first = true;
  for await (const bytes of input) {
    if (first && bytes.length === 1 && bytes.readUInt8() >= 0xfe) {
      held = bytes;
    } else {
      yield held ? Buffer.concat([held, bytes]) : bytes;
      held = undefined;
    }
    first = false;
  }
  if (held) yield held;
}

function decoderFor(start: Buffer): Decoder {
  const encoding = encodingOf(start);
  if (!encoding?.startsWith('utf-16')) return { chunk: (bytes) => bytes.toString('latin1'), line: decodeLine };
  const decoder = new TextDecoder(encoding);
  return { chunk: (bytes) => decoder.decode(bytes, { stream: true }), line: (text) => text };
}

function decodeLine(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  if (isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  return decodeWindows1252(bytes);
}
