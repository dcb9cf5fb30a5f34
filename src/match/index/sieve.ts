import type { Clause, Literal } from './literals.js';
import { Scanner, type Work } from './scanner.js';

interface Entry {
  readonly index: number;
  /** Of literal ids. */
  readonly clauses: number[][];
}

/** Collects the needs of the patterns that read one form of the message. */
export class SieveBuilder {
  readonly #ids = new Map<string, number>();
  readonly #literals: Literal[] = [];
  readonly #uses: number[] = [];
  readonly #entries: Entry[] = [];

  add(index: number, clauses: readonly Clause[]): void {
    this.#entries.push({ index, clauses: clauses.map((clause) => clause.map((literal) => this.#use(literal))) });
  }

  /** Files each pattern under its rarest clause alone, so that a common word brings up few patterns. */
  *build(): Work<Sieve> {
    const filed: number[][] = this.#literals.map(() => []);
    const rests: number[] = [];
    const usesOf = (clause: number[]) => clause.reduce((sum, id) => sum + (this.#uses[id] as number), 0);
    for (const { index, clauses } of this.#entries) {
      const [rarest = [], ...others] = clauses.sort((a, b) => usesOf(a) - usesOf(b));
      const single = others.find((clause) => clause.length === 1)?.[0];
      for (const id of rarest) filed[id]?.push(single ?? id, rests.length);
      rests.push(index, others.length);
      for (const clause of others) {
        rests.push(clause.length);
        for (const id of clause) rests.push(id);
      }
      yield;
    }
    const starts = new Int32Array(filed.length + 1);
    filed.forEach((list, id) => (starts[id + 1] = (starts[id] as number) + list.length));
    const postings = new Int32Array(starts[filed.length] as number);
    for (let id = 0; id < filed.length; id++) {
      postings.set(filed[id] as number[], starts[id]);
      if (id % 256 === 0) yield;
    }
    return new Sieve(yield* Scanner.build(this.#literals), starts, postings, new Int32Array(rests));
  }

  #use(literal: Literal): number {
    const key = `${Number(literal.startsWord) * 2 + Number(literal.endsWord)}${literal.text}`;
    let id = this.#ids.get(key);
    if (id === undefined) this.#ids.set(key, (id = this.#literals.push(literal) - 1));
    this.#uses[id] = (this.#uses[id] ?? 0) + 1;
    return id;
  }
}

/** Says which patterns have all their needs met by a text. */
export class Sieve {
  /** By literal. All zero between calls. */
  readonly #seen: Uint8Array;

  constructor(
    private readonly scanner: Scanner,
    /** Where each literal's postings start. */
    private readonly starts: Int32Array,
    /** Pairs: one more literal that the pattern needs, which rules most out at a glance, and its place in `rests`. */
    private readonly postings: Int32Array,
    /** For each pattern: its index, the number of its other clauses, and each of those as a length and ids. */
    private readonly rests: Int32Array,
  ) {
    this.#seen = new Uint8Array(starts.length);
  }

  /** Adds their indices to `candidates`, in no order and perhaps more than once. */
  sift(text: string, candidates: number[]): void {
    const { starts, postings, rests } = this;
    const seen = this.#seen;
    const found = this.scanner.scan(text, seen);
    for (const id of found) {
      for (let at = starts[id] as number, end = starts[id + 1] as number; at < end; at += 2) {
        if (!seen[postings[at] as number]) continue;
        const rest = postings[at + 1] as number;
        if (this.#holds(rest)) candidates.push(rests[rest] as number);
      }
    }
    for (const id of found) seen[id] = 0;
  }

  #holds(rest: number): boolean {
    const { rests } = this;
    for (let left = rests[rest + 1] as number, at = rest + 2; left > 0; left--) {
      const end = at + 1 + (rests[at] as number);
      for (at++; at < end && !this.#seen[rests[at] as number];) at++;
      if (at === end) return false;
      at = end;
    }
    return true;
  }
}
