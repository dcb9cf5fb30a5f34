const SWEEP_EVERY = 60_000;

/** A map that forgets. It sweeps while it is written to, so it needs no timer and cannot grow for ever. */
export class ExpiringMap<Value> {
  readonly #entries = new Map<string, { value: Value; expires: number }>();
  readonly #clock: () => number;
  #nextSweep = 0;

  constructor(clock: () => number) {
    this.#clock = clock;
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.expires > this.#clock() ? entry.value : undefined;
  }

  set(key: string, value: Value, life: number): void {
    const now = this.#clock();
    if (now >= this.#nextSweep) this.#sweep(now);
    this.#entries.set(key, { value, expires: now + life });
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  #sweep(now: number): void {
    for (const [key, { expires }] of this.#entries) if (expires <= now) this.#entries.delete(key);
    this.#nextSweep = now + SWEEP_EVERY;
  }
}
