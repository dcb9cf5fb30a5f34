import * as v from 'valibot';
import { decodeSession } from '../../engine/session/record.js';
import { ReparteeError } from '../../errors.js';
import { isRecord } from '../../record.js';
import { LOG_VERSION, type Entry } from './entry.js';
import { linesOf } from './lines.js';

export const BREAK = '[break]';

export interface Line {
  readonly line: number;
  readonly entry: Entry | typeof BREAK;
}

function isSession(data: unknown): boolean {
  try {
    decodeSession(JSON.stringify(data), '');
    return true;
  } catch {
    return false;
  }
}

const text = v.string();
const record = v.custom(isRecord);
const button = v.union([text, v.object({ title: text, value: text }), v.object({ title: text, url: text })]);
const image = v.object({ url: text, alt: v.optional(text) });
const replies = v.array(
  v.object({ text, markdown: v.optional(text), image: v.optional(image), buttons: v.optional(v.array(button)) }),
);
const action = v.object({
  name: text,
  owner: text,
  set: v.optional(record),
  unset: v.optional(v.array(text)),
  say: v.optional(replies),
  push: v.optional(replies),
  schedule: v.optional(v.array(v.object({ run: text }))),
  throws: v.optional(text),
});
const entrySchema = v.object({
  at: v.pipe(
    text,
    v.check((at) => !Number.isNaN(Date.parse(at))),
  ),
  session: text,
  message: text,
  trigger: v.optional(text),
  captures: v.optional(record),
  client: record,
  before: v.custom(isSession),
  stored: v.tuple([v.boolean(), v.boolean()]),
  draws: v.optional(v.array(v.pipe(v.number(), v.minValue(0), v.ltValue(1)))),
  actions: v.optional(v.array(action)),
  turn: v.optional(
    v.object({
      replies,
      response: text,
      pushed: v.optional(replies),
      later: v.optional(v.array(v.object({ run: text, at: text }))),
    }),
  ),
  error: v.optional(v.object({ code: v.optional(text), message: text })),
});

/** The path of the first field that is missing or wrong. */
function faultIn(data: Record<string, unknown>): string | undefined {
  const [issue] = v.safeParse(entrySchema, data, { abortEarly: true }).issues ?? [];
  if (issue) return v.getDotPath(issue) ?? 'turn';
  return data.turn || data.error ? undefined : 'turn';
}

/** A log's turns and breaks. A line that a crash cut short is passed over with a notice. */
export async function* readLog(file: string, notice: (message: string) => void): AsyncGenerator<Line> {
  let line = 0;
  let legacy = false;
  for await (const { text: written, encoding } of linesOf(file)) {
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
      notice(`${file}:${line} this line is cut short or damaged, and was passed over.`);
      continue;
    }
    if (isRecord(data) && typeof data.v === 'number' && data.v > LOG_VERSION) {
      throw refuse(`this line has version ${data.v}, and this release reads ${LOG_VERSION}. Upgrade Repartee.`);
    }
    if (!isRecord(data) || data.v !== LOG_VERSION) throw refuse('this is not a logged turn. Remove the line.');
    const fault = faultIn(data);
    if (fault) throw refuse(`this is not a logged turn: "${fault}" is missing or wrong. Mend or remove the line.`);
    if (encoding === 'unknown') throw refuse('this line is neither UTF-8 nor Windows-1252. Save the log as UTF-8.');
    if (encoding && !legacy) notice(`${file}:${line} is not UTF-8. Such lines are read as Windows-1252.`);
    legacy ||= encoding !== undefined;
    yield { line, entry: data as unknown as Entry };
  }
}

/** A log's turns alone. */
export async function* readEntries(file: string, notice: (message: string) => void): AsyncGenerator<Entry> {
  for await (const { entry } of readLog(file, notice)) if (entry !== BREAK) yield entry;
}
