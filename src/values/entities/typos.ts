import { oneSlipApart } from '../../text/spelling.js';

const SHORTEST = 4;

/**
 * Finds the keys that are one slip from a text and start with its letter. A slip leaves the first or the last part of
 * a key whole, so each key is shelved under both, and only those shelves are read.
 */
export class Typos {
  readonly #shelves = new Map<string, string[]>();

  constructor(keys: Iterable<string>) {
    for (const key of keys) {
      // Another number is not a typo.
      if (key.length < SHORTEST || /\d/.test(key)) continue;
      for (const shelf of shelvesOf(key, key.length)) {
        if (!this.#shelves.get(shelf)?.push(key)) this.#shelves.set(shelf, [key]);
      }
    }
  }

  near(text: string): string[] {
    if (text.length < SHORTEST) return [];
    const shelves = [-1, 0, 1].flatMap((change) => shelvesOf(text, text.length + change));
    const keys = shelves.flatMap((shelf) => this.#shelves.get(shelf)?.filter((key) => oneSlipApart(text, key)) ?? []);
    return [...new Set(keys)];
  }
}

function shelvesOf(text: string, length: number): string[] {
  const half = (length - 1) >> 1;
  return [`${length}<${text.slice(0, half)}`, `${length}>${text.charAt(0)}${text.slice(-half)}`];
}
