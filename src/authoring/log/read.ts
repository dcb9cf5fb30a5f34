import { createReadStream, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { readText } from '../../conversation/files/decode.js';
import { ReparteeError, conversationError, type Problem } from '../../errors.js';
import { isRecord } from '../../record.js';
import { LOG_VERSION, type Entry } from './entry.js';

export const BREAK = '[break]';
/** A log up to this size may have been through an editor, and is decoded like any other file. A larger one is streamed. */
const EDITABLE = 8 * 2 ** 20;

export interface Line {
  readonly line: number;
  readonly entry: Entry | typeof BREAK;
}

function linesOf(file: string): Iterable<string> | AsyncIterable<string> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile() && stats.size > EDITABLE)
    return createInterface({ input: createReadStream(file), crlfDelay: Infinity });
  const problems: Problem[] = [];
  const text = readText(file, problems);
  if (text !== undefined) return text.split('\n');
  // A crash can cut a character in two, which must not cost the whole log.
  if (stats?.isFile() && problems.some(({ line }) => line !== undefined))
    return createInterface({ input: createReadStream(file) });
  throw conversationError(problems);
}

const isListOfRecords = (value: unknown = []): boolean => Array.isArray(value) && value.every(isRecord);

function isEntry(data: Record<string, unknown>): boolean {
  const { at, session, message, client, before, stored, draws = [], actions, turn, error } = data;
  return (
    [session, message].every((text) => typeof text === 'string') &&
    typeof at === 'string' &&
    !Number.isNaN(Date.parse(at)) &&
    isRecord(client) &&
    isRecord(before) &&
    [stored, draws].every(Array.isArray) &&
    isListOfRecords(actions) &&
    (isRecord(turn) ? isListOfRecords(turn.replies ?? null) : isRecord(error))
  );
}

/** A log's turns and breaks. A line that a crash cut short is passed over with a notice. */
export async function* readLog(file: string, notice: (message: string) => void): AsyncGenerator<Line> {
  let line = 0;
  for await (const written of linesOf(file)) {
    const text = written.trim();
    const refuse = (why: string): ReparteeError => new ReparteeError('ERR_LOG', `${file}:${line} ${why}`);
    line++;
    if (text === '') continue;
    if (text === BREAK) {
      yield { line, entry: BREAK };
      continue;
    }
    let data: unknown;
    try {
      data = JSON.parse(text);
    } catch {
      if (!text.startsWith('{')) throw refuse(`this is neither a logged turn nor ${BREAK}. Is this the log?`);
      notice(`${file}:${line} this line is cut short, and was passed over.`);
      continue;
    }
    if (isRecord(data) && typeof data.v === 'number' && data.v > LOG_VERSION) {
      throw refuse(`this line has version ${data.v}, and this release reads ${LOG_VERSION}. Upgrade Repartee.`);
    }
    if (!isRecord(data) || data.v !== LOG_VERSION || !isEntry(data))
      throw refuse('this is not a logged turn. Remove the line.');
    yield { line, entry: data as unknown as Entry };
  }
}

/** A log's turns alone. */
export async function* readEntries(file: string, notice: (message: string) => void): AsyncGenerator<Entry> {
  for await (const { entry } of readLog(file, notice)) if (entry !== BREAK) yield entry;
}
