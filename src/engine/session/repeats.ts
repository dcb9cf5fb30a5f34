import { isRecord } from '../../record.js';
import type { Turn } from '../types.js';
import type { Answered, Session } from './record.js';

// A session keeps the ids of its turns. Their text has a record of its own, which any store expires by itself.

/** Milliseconds for which a repeat gives the earlier turn in full. */
export const TEXT_LIFE = 600_000;
const VERSION = 1;
/** How many turns a session remembers by `messageId`, and in how many characters. The latest is always kept. */
const MOST_TURNS = 100;
const MOST_CHARACTERS = 65_536;

type Text = readonly [messageId: string, at: number, turn: Turn];

/** No session's key starts like this. */
export const textsKey = (key: string): string => `turns:${key}`;

function parse(json: string | null | undefined): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(json ?? '{}');
    return isRecord(data) ? data : {};
  } catch {
    // The id alone keeps a repeat from running.
    return {};
  }
}

function freshTexts(record: string | null | undefined, now: number): Text[] {
  const { v, turns } = parse(record);
  if (v !== VERSION || !Array.isArray(turns)) return [];
  return (turns as unknown[]).filter(
    (text): text is Text => Array.isArray(text) && now - Number(text[1]) < TEXT_LIFE && isRecord(text[2]),
  );
}

const outlineOf = ({ response, via }: Partial<Turn>): string => JSON.stringify({ replies: [], response, via });

export function earlierTurn(
  session: Session,
  [messageId, outline, at]: Answered,
  texts: string | null | undefined,
  now: number,
): Turn {
  // The time tells the turn that was saved from an attempt that was not.
  const whole = freshTexts(texts, now).find(([id, time]) => id === messageId && time === at)?.[2];
  const chain = session.stack.at(-1)?.chain ?? null;
  const blank = { replies: [], response: '', path: [], via: 'none', classifier: null, confidence: 0, chain };
  const turn = whole ?? ({ ...blank, captures: {}, vars: {}, ...parse(outline) } as Turn);
  // Not enumerable, so that the turn still equals the one given before.
  return Object.defineProperty(turn, 'repeated', { value: true });
}

/** Notes the id in the session, and gives the new record of texts. */
export function rememberTurn(
  session: Session,
  messageId: string,
  turn: Turn,
  texts: string | null | undefined,
): string {
  const { at, answered = [] } = session;
  session.answered = [...answered.slice(1 - MOST_TURNS), [messageId, outlineOf(turn), at]];
  const others = freshTexts(texts, at).filter(([id]) => id !== messageId);
  const turns = [...others.slice(1 - MOST_TURNS), [messageId, at, turn]].map((text) => JSON.stringify(text));
  let size = turns.reduce((sum, json) => sum + json.length, 0);
  while (size > MOST_CHARACTERS && turns.length > 1) size -= turns.shift()?.length ?? 0;
  return `{"v":${VERSION},"turns":[${turns.join()}]}`;
}

/** Whether the session holds whole turns, as earlier releases wrote them. */
export const holdsTexts = ({ answered }: Session): boolean => !!answered?.some(([, , at]) => at === undefined);

export function dropTexts(session: Session): void {
  session.answered = session.answered?.map((one) =>
    one[2] === undefined ? [one[0], outlineOf(parse(one[1])), 0] : one,
  );
}
