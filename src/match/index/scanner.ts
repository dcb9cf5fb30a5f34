import { foldUnit } from './fold.js';
import type { Literal } from './literals.js';

/** Work that pauses often, so that its caller can spread it over several turns. */
export type Work<Result> = Generator<void, Result, void>;

const ROOT = 0;
const NO_LITERAL = -1;
const [STARTS_WORD, ENDS_WORD] = [1, 2];
const IS_WORD = Uint8Array.from({ length: 128 }, (_, unit) => Number(/\w/.test(String.fromCharCode(unit))));

/** Finds many literals in one pass over a text (Aho-Corasick). A literal's id is its place in the list. */
export class Scanner {
  /** The trie's edges, as a hash table of nodes: a row for each node would grow with the alphabet. */
  readonly #slots: Int32Array;
  readonly #shift: number;
  /** Four numbers a node: its parent, the unit that leads to it, its longest proper suffix, its first literal. */
  readonly #nodes: Int32Array;
  /** Two numbers a literal: the next one that ends in the same place, and its length above two bits of edges. */
  readonly #literals: Int32Array;
  #size = 1;

  private constructor(literals: readonly Literal[]) {
    const most = literals.reduce((sum, { text }) => sum + text.length, 1);
    this.#shift = Math.clz32(most * 2);
    this.#slots = new Int32Array(2 ** (32 - this.#shift));
    this.#nodes = new Int32Array(most * 4);
    this.#nodes[3] = NO_LITERAL;
    this.#literals = new Int32Array(literals.length * 2);
  }

  /** Grows the trie a level at a time, so that a new node's suffixes are already complete. */
  static *build(literals: readonly Literal[]): Work<Scanner> {
    const scanner = new Scanner(literals);
    const reached = new Int32Array(literals.length);
    let open = literals.map((_, id) => id);
    for (let depth = 0; open.length > 0; depth++) {
      const longer: number[] = [];
      for (const id of open) {
        const literal = literals[id] as Literal;
        const node = (reached[id] = scanner.#grow(reached[id] as number, foldUnit(literal.text.charCodeAt(depth))));
        if (depth + 1 < literal.text.length) longer.push(id);
        else scanner.#end(node, id, literal);
        if (id % 256 === 0) yield;
      }
      open = longer;
      yield;
    }
    return scanner;
  }

  /** The literals in `text` that `seen` does not yet mark. Marks them. */
  scan(text: string, seen: Uint8Array): number[] {
    const nodes = this.#nodes;
    const literals = this.#literals;
    const found: number[] = [];
    for (let at = 0, node = ROOT; at < text.length; at++) {
      node = this.#follow(node, foldUnit(text.charCodeAt(at)));
      for (let id = nodes[node * 4 + 3] as number; id !== NO_LITERAL; id = literals[id * 2] as number) {
        const shape = literals[id * 2 + 1] as number;
        if (seen[id] || (shape & ENDS_WORD && isWord(text, at + 1))) continue;
        if (shape & STARTS_WORD && isWord(text, at - (shape >> 2))) continue;
        seen[id] = 1;
        found.push(id);
      }
    }
    return found;
  }

  #follow(from: number, unit: number): number {
    for (let node = from; ; node = this.#nodes[node * 4 + 2] as number) {
      const child = this.#slots[this.#slotOf(node, unit)] as number;
      if (child !== ROOT || node === ROOT) return child;
    }
  }

  /** The slot that holds the edge, or the empty one where it would go. */
  #slotOf(parent: number, unit: number): number {
    const slots = this.#slots;
    const nodes = this.#nodes;
    let slot = (Math.imul(parent, 0x9e3779b1) + Math.imul(unit, 0x85ebca6b)) >>> this.#shift;
    for (; ; slot = (slot + 1) & (slots.length - 1)) {
      const node = slots[slot] as number;
      if (node === ROOT || (nodes[node * 4] === parent && nodes[node * 4 + 1] === unit)) return slot;
    }
  }

  #grow(parent: number, unit: number): number {
    const slot = this.#slotOf(parent, unit);
    if (this.#slots[slot]) return this.#slots[slot];
    const suffix = parent === ROOT ? ROOT : this.#follow(this.#nodes[parent * 4 + 2] as number, unit);
    this.#nodes.set([parent, unit, suffix, this.#nodes[suffix * 4 + 3] as number], this.#size * 4);
    return (this.#slots[slot] = this.#size++);
  }

  #end(node: number, id: number, { text, startsWord, endsWord }: Literal): void {
    this.#literals[id * 2] = this.#nodes[node * 4 + 3] as number;
    this.#literals[id * 2 + 1] = (text.length << 2) | (startsWord ? STARTS_WORD : 0) | (endsWord ? ENDS_WORD : 0);
    this.#nodes[node * 4 + 3] = id;
  }
}

function isWord(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return false;
  const unit = text.charCodeAt(at);
  return unit < 128 && IS_WORD[unit] === 1;
}
