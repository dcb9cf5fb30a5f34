import { oneSlipApart } from '../../text/spelling.js';

const SHORTEST = 4;
const CHANGES = [-1, 0, 1];

/**
 * Finds the keys that are one slip from a text and start with its letter. A slip leaves the first or the last part of
 * a key whole, so each key is shelved under both, and only those shelves are read.
 */
export class Typos {
  readonly #shelves = new Map<string, string[]>();
  /** The first letters and lengths that a slip could have, which rule out most texts at a glance. */
  readonly #outlines = new Set<number>();

  constructor(keys: Iterable<string>) {
    for (const key of keys) {
      // Another number is not a typo.
      if (key.length < SHORTEST || /\d/.test(key)) continue;
      for (const change of CHANGES) this.#outlines.add(outlineOf(key, key.length + change));
      for (const shelf of shelvesOf(key, key.length)) {
        if (!this.#shelves.get(shelf)?.push(key)) this.#shelves.set(shelf, [key]);
      }
    }
  }

  /** Whether any key is near a text of this length that starts as `start` does. */
  mayHold(start: string, length: number): boolean {
    return length >= SHORTEST && this.#outlines.has(outlineOf(start, length));
  }

  near(text: string): string[] {
    const keys: string[] = [];
    for (const change of CHANGES) {
      for (const shelf of shelvesOf(text, text.length + change)) {
        for (const key of this.#shelves.get(shelf) ?? [])
          if (!keys.includes(key) && oneSlipApart(text, key)) keys.push(key);
      }
    }
    return keys;
  }
}

const outlineOf = (text: string, length: number): number => length * 0x10000 + text.charCodeAt(0);

function shelvesOf(text: string, length: number): string[] {
  const half = (length - 1) >> 1;
  return [`${length}<${text.slice(0, half)}`, `${length}>${text.charAt(0)}${text.slice(-half)}`];
}
