import type { Session } from './record.js';
import type { Turn } from '../types.js';

/** How many turns a session remembers by `messageId`, and in how many characters. The latest is always kept. */
const MOST_TURNS = 100;
const MOST_CHARACTERS = 65_536;

export function earlierTurn(session: Session, messageId: string): Turn | undefined {
  const [, json] = session.answered?.find(([id]) => id === messageId) ?? [];
  // Not enumerable, so that the turn still equals the one given before.
  return json === undefined ? undefined : Object.defineProperty(JSON.parse(json) as Turn, 'repeated', { value: true });
}

export function rememberTurn(session: Session, messageId: string, turn: Turn): void {
  const answered = [...(session.answered ?? []).slice(1 - MOST_TURNS), [messageId, JSON.stringify(turn)] as const];
  let size = answered.reduce((sum, [, json]) => sum + json.length, 0);
  while (size > MOST_CHARACTERS && answered.length > 1) size -= answered.shift()?.[1].length ?? 0;
  session.answered = answered;
}
