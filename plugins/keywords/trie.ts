/** Finds which sequences of tokens a message holds, at a cost that does not grow with how many are stored. */
export class Trie<Value> {
  readonly #next = new Map<string, Trie<Value>>();
  readonly #values: Value[] = [];

  add(tokens: readonly string[], value: Value): void {
    tokens.reduce<Trie<Value>>((node, token) => node.#child(token), this).#values.push(value);
  }

  findIn(tokens: readonly string[]): Set<Value> {
    const reached = new Set<Trie<Value>>();
    for (let start = 0; start < tokens.length; start++) {
      let node = this.#next.get(tokens[start]!);
      for (let at = start + 1; node; at++) {
        reached.add(node);
        node = at < tokens.length ? node.#next.get(tokens[at]!) : undefined;
      }
    }
    const found = new Set<Value>();
    for (const node of reached) for (const value of node.#values) found.add(value);
    return found;
  }

  #child(token: string): Trie<Value> {
    let child = this.#next.get(token);
    if (!child) this.#next.set(token, (child = new Trie()));
    return child;
  }
}
