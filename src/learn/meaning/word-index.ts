import { ABSENT } from '../pair-map.js';

/** Finds a word's place in a text of words with a space between. A Map of them takes far longer to build. */
export class WordIndex {
  /** Where each word starts, and then where one more would. */
  readonly #starts: Int32Array;
  /** A hash table of places. */
  readonly #slots: Int32Array;

  constructor(
    private readonly text: string,
    count: number,
  ) {
    this.#starts = new Int32Array(count + 1);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 1))).fill(ABSENT);
    for (let place = 0, start = 0; place < count; place++) {
      const next = text.indexOf(' ', start) + 1 || text.length + 1;
      this.#starts[place + 1] = next;
      this.#slots[this.#slotOf(text, start, next - 1)] = place;
      start = next;
    }
  }

  placeOf(word: string): number {
    return this.#slots[this.#slotOf(word, 0, word.length)]!;
  }

  wordAt(place: number): string {
    return this.text.slice(this.#starts[place], this.#starts[place + 1]! - 1);
  }

  /** Where this stretch of `source` is, or else where it would go. */
  #slotOf(source: string, from: number, to: number): number {
    const mask = this.#slots.length - 1;
    let hash = 0;
    for (let at = from; at < to; at++) hash = Math.imul(hash ^ source.charCodeAt(at), 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const place = this.#slots[slot]!;
      if (place === ABSENT) return slot;
      const start = this.#starts[place]!;
      if (this.#starts[place + 1]! - 1 - start !== to - from) continue;
      let at = from;
      while (at < to && source.charCodeAt(at) === this.text.charCodeAt(start + at - from)) at++;
      if (at === to) return slot;
    }
  }
}
