import { PatternIndex } from './index/pattern-index.js';
import type { Work } from './index/scanner.js';
import type { Message } from './message.js';
import type { Captures, Pattern } from './pattern.js';

type Accept = (index: number, captures: Captures) => boolean;
type Hit = { index: number; captures: Captures };

export interface Matcher {
  /** The first pattern, in order, that matches and that `accept` takes. */
  first(message: Message, accept: Accept): Hit | undefined;
  /** Builds the index now, if the list is long enough to want one. */
  prepare(): void;
}

/** A shorter list is scanned in a few microseconds, which does not repay loading the regex parser. */
const INDEX_FROM = 64;
/** Indexing a pattern costs about as much as running it this many times. */
const RUNS_PER_BUILD = 100;
/** How long one call of `first` may work on the index. */
const SLICE_MS = 5;

export function createMatcher(patterns: readonly Pattern[]): Matcher {
  return new ListMatcher(patterns);
}

class ListMatcher implements Matcher {
  #index?: PatternIndex;
  #building?: Work<PatternIndex>;
  /** How many patterns the plain scans have run. */
  #runs = 0;

  constructor(private readonly patterns: readonly Pattern[]) {}

  prepare(): void {
    this.#build(Infinity);
  }

  first(message: Message, accept: Accept): Hit | undefined {
    if (this.#runs >= this.patterns.length * RUNS_PER_BUILD) this.#build(SLICE_MS);
    const candidates = this.#index?.candidates(message);
    const count = (candidates ?? this.patterns).length;
    for (let at = 0; at < count; at++) {
      if (!candidates) this.#runs++;
      const index = candidates?.[at] ?? at;
      const captures = this.patterns[index]?.exec(message);
      if (captures && accept(index, captures)) return { index, captures };
    }
    return undefined;
  }

  #build(milliseconds: number): void {
    if (this.#index || this.patterns.length < INDEX_FROM) return;
    const building = (this.#building ??= PatternIndex.build(this.patterns));
    const deadline = performance.now() + milliseconds;
    let step = building.next();
    while (!step.done && (milliseconds === Infinity || performance.now() < deadline)) step = building.next();
    if (!step.done) return;
    this.#index = step.value;
    this.#building = undefined;
  }
}
