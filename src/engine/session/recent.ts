import { isRecord } from '../../record.js';
import type { Reply } from '../types.js';
import type { Pending } from './pending.js';

// What the staff read after a hand-off. It has a record of its own, which any store expires by itself.

const VERSION = 1;
const LIFE = 3_600_000;
const MOST_LINES = 200;
const MOST_CHARACTERS = 65_536;

export interface Line {
  readonly from: 'user' | 'bot' | 'staff';
  readonly text: string;
  readonly at: number;
}

/** No session's key starts like this. */
export const recentKey = (key: string): string => `recent:${key}`;

export const linesOf = (from: Line['from'], replies: readonly Reply[], at: number): Line[] =>
  replies.flatMap(({ text }) => (text === '' ? [] : { from, text, at }));

export function readLines(record: string | null | undefined): Line[] {
  try {
    const data: unknown = JSON.parse(record ?? '{}');
    const lines: unknown[] = isRecord(data) && data.v === VERSION && Array.isArray(data.lines) ? data.lines : [];
    return lines.filter((line): line is Line => isRecord(line) && typeof line.text === 'string');
  } catch {
    // The conversation goes on without its history.
    return [];
  }
}

/** The record of the last hour's lines, and of all since a hand-off, with its life. */
export function writeLines(lines: readonly Line[], { handOff }: Pending, now: number): [record: string, life: number] {
  const from = (handOff?.since ?? now) - LIFE;
  const kept = lines.flatMap((line) => (line.at > from ? JSON.stringify(line) : [])).slice(-MOST_LINES);
  let size = kept.reduce((sum, json) => sum + json.length, 0);
  while (size > MOST_CHARACTERS && kept.length > 1) size -= kept.shift()?.length ?? 0;
  return [`{"v":${VERSION},"lines":[${kept.join()}]}`, Math.max((handOff?.until ?? now) - now, 0) + LIFE];
}
