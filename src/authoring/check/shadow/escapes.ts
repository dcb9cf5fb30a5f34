import { alphabetOf, kindOf } from './alphabet.js';
import { ACCEPT, Automaton } from './automaton.js';
import type { Shape } from './shape.js';

/** In states visited. Counted and not timed, so that every machine reports the same. */
const MOST_WORK = 1_000_000;

interface Position {
  readonly text: string;
  readonly kind: string;
  readonly later: readonly number[];
  readonly earlier: readonly number[];
}

/**
 * Yields the messages that `shape` takes and none of `rivals` does, shortest first, by walking both automata in step.
 * With `trimmed`, all of them read the message trimmed. Returns whether the search was complete.
 */
export function* escapesOf(shape: Shape, rivals: readonly Shape[], trimmed: boolean): Generator<string, boolean> {
  const [later, earlier] = [new Automaton([shape], true), new Automaton(rivals, false)];
  const alphabet = alphabetOf([...later.sets, ...earlier.sets]).map((one) => [one, kindOf(one)] as const);
  const accepts = (at: Position): boolean => later.close(at.later, at.kind, '').includes(ACCEPT);
  const escapes = (at: Position): boolean => accepts(at) && !earlier.close(at.earlier, at.kind, '').includes(ACCEPT);
  const queue: Position[] = [{ text: '', kind: '', later: later.start, earlier: earlier.start }];
  if (escapes(queue[0] as Position)) yield '';
  const seen = new Map<string, boolean>();
  let work = 0;
  for (const at of queue) {
    const closures = new Map<string, [number[], number[]]>();
    for (const [character, kind] of alphabet) {
      let closed = closures.get(kind);
      closed ??= [later.close(at.later, at.kind, kind), earlier.close(at.earlier, at.kind, kind)];
      closures.set(kind, closed);
      const [mine, theirs] = closed;
      work += mine.length + theirs.length;
      if (work > MOST_WORK) return false;
      // Only some patterns read the message trimmed, so the automata may be wrong about a padded one.
      const padding = Number(/^\s/.test(at.text || character)) + 2 * Number(/\s/.test(character));
      if (trimmed && padding % 2 === 1) continue;
      // A rival that has matched in mid-message takes whatever follows.
      if (padding === 0 && theirs.includes(ACCEPT)) continue;
      const alive = later.step(mine, character);
      if (alive.length === 0) continue;
      const next = { text: at.text + character, kind, later: alive, earlier: earlier.step(theirs, character) };
      const key = `${padding}${kind}${next.later.join()}|${next.earlier.join()}`;
      const isNew = !seen.has(key);
      if (isNew) {
        seen.set(key, escapes(next));
        queue.push(next);
      }
      if (seen.get(key) || (isNew && !trimmed && padding > 0 && accepts(next))) yield next.text;
    }
  }
  return later.complete && earlier.complete;
}
