/** A cache that empties itself when it is full, which costs less than keeping track of what was used last. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  constructor(private readonly capacity: number) {
    super();
  }

  override set(key: Key, value: Value): this {
    if (this.size >= this.capacity) this.clear();
    return super.set(key, value);
  }
}

/** Gives what `compute` gives, and remembers that for up to `capacity` keys. */
export function remember<Key, Value>(capacity: number, compute: (key: Key) => Value): (key: Key) => Value {
  const known = new BoundedMap<Key, Value>(capacity);
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as Value;
  };
}
