import { closeSync, createReadStream, fsyncSync, openSync, writeSync } from 'node:fs';
import { ReparteeError, reasonOf } from '../../errors.js';

const SESSION = /^[^{]*\{.*?"session": *("(?:[^"\\]|\\.)*")/s;

/** Each line's bytes, and where they start. */
async function* linesOf(file: string): AsyncGenerator<[line: Buffer, start: number]> {
  let rest = Buffer.alloc(0);
  let start = 0;
  for await (const chunk of createReadStream(file)) {
    rest = Buffer.concat([rest, chunk as Buffer]);
    for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
      yield [rest.subarray(0, end), start];
      rest = rest.subarray(end + 1);
      start += end + 1;
    }
  }
  yield [rest, start];
}

/**
 * Overwrites the turns of these sessions with spaces, lines cut short included, and counts them. Nothing moves, so a
 * server may go on appending.
 */
export async function eraseFromLog(file: string, keys: readonly string[]): Promise<number> {
  const wanted = new Set(keys.map((key) => JSON.stringify(key)));
  let descriptor: number | undefined;
  let count = 0;
  try {
    descriptor = openSync(file, 'r+');
    for await (const [line, start] of linesOf(file)) {
      if (start === 0 && line.includes(0)) throw new Error('it is not UTF-8 text. Unpack it, or save it as UTF-8');
      if (!wanted.has(SESSION.exec(line.toString())?.[1] ?? '')) continue;
      writeSync(descriptor, ' '.repeat(line.length), start);
      count++;
    }
    fsyncSync(descriptor);
    return count;
  } catch (cause) {
    throw new ReparteeError('ERR_LOG', `The log ${file} cannot be erased from: ${reasonOf(cause)}`, { cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
