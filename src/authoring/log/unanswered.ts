import { closest } from 'fastest-levenshtein';
import { wordingOf } from '../../text/tokens.js';
import type { Entry } from './entry.js';
import type { Replay } from './replay.js';

export interface Unanswered {
  /** As it was first written. */
  readonly message: string;
  count: number;
  /** The turn in which it was first written. */
  readonly first: Entry;
  /** The classifiers' best guess; without one, the response whose name is spelt most alike, with no value. */
  readonly nearest?: { readonly label: string; readonly value?: number };
}

/** What falls to `commandNotFound` in today's bot, most frequent first. Case and punctuation make no difference. */
export async function findUnanswered(replay: Replay, entries: AsyncIterable<Entry>): Promise<Unanswered[]> {
  const groups = new Map<string, Unanswered>();
  for await (const entry of entries) {
    for (const message of (await replay.run(entry)).unanswered) {
      const key = wordingOf(message);
      const names = replay.responseNames;
      const byName = (): Unanswered['nearest'] =>
        names.length > 0 ? { label: closest(key.slice(0, 60), names) } : undefined;
      const group = groups.get(key) ?? {
        message,
        count: 0,
        first: entry,
        nearest: (await replay.nearest(message, entry)) ?? byName(),
      };
      group.count++;
      groups.set(key, group);
    }
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}
