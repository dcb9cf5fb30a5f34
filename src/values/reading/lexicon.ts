import { tokensOf, type Token } from './tokens.js';

/** Something that was read, and the index of the first token after it. */
export interface Read<Value> {
  readonly value: Value;
  readonly next: number;
}

interface Node<Value> {
  value?: Value;
  readonly children: Map<string, Node<Value>>;
}

/** Words and phrases with what they mean. Case, accents and a hyphen in place of a space make no difference. */
export class Lexicon<Value> {
  readonly #root: Node<Value> = { children: new Map() };

  constructor(entries: Iterable<readonly [phrase: string, value: Value]> = []) {
    for (const [phrase, value] of entries) this.add(phrase, value);
  }

  /** A phrase that is added again keeps its first value. */
  add(phrase: string, value: Value): void {
    const tokens = tokensOf(phrase);
    let node = this.#root;
    tokens.forEach(({ text }, at) => {
      if (text === '-' && at > 0 && at < tokens.length - 1) return;
      if (!node.children.has(text)) node.children.set(text, { children: new Map() });
      node = node.children.get(text)!;
    });
    node.value ??= value;
  }

  /** The longest entry that starts at this token. */
  at(tokens: readonly Token[], start: number): Read<Value> | undefined {
    let found: Read<Value> | undefined;
    let node = this.#root;
    for (let at = start; at >= 0 && at < tokens.length; at++) {
      const { text } = tokens[at]!;
      const child = node.children.get(text);
      if (!child && text === '-' && at > start && tokens[at - 1]!.text !== '-') continue;
      if (!child) break;
      node = child;
      if (node.value !== undefined) found = { value: node.value, next: at + 1 };
    }
    return found;
  }

  /** The longest entry that ends just before the token at `end`, and where it starts. */
  before(tokens: readonly Token[], end: number): { readonly value: Value; readonly start: number } | undefined {
    for (let start = Math.max(0, end - LONGEST_PHRASE); start < end; start++) {
      const found = this.at(tokens, start);
      if (found?.next === end) return { value: found.value, start };
    }
    return undefined;
  }
}

const LONGEST_PHRASE = 6;

/** Words that mean nothing but that they are on the list. */
export const listOf = (words: readonly string[] = []): Lexicon<true> => new Lexicon(words.map((word) => [word, true]));
