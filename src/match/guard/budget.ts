import type { Pattern } from '../pattern.js';
import { runWithTimeout } from './timeout.js';

/** The most steps that a regex may need and still run with no timeout. A step takes a nanosecond or so. */
export const DIRECT_STEPS = 2e6;
/** The clock is read once in this many steps. */
const WINDOW_STEPS = 3e6;
const SLOWEST_STEP_MS = 5e-6;
/** After this, only cheap patterns run. */
const COSTLY_UNTIL_MS = 45;
const CHEAP_UNTIL_MS = 55;
const CHEAP_STEPS = 2e5;
/** Halved by each pattern that runs out of time, so that the rest get their turn. */
const FIRST_SLICE_MS = 8;
const FIRST_PHRASE_STEPS = 40_000;
const LEAST_PHRASE_STEPS = 1000;

/** The time that one turn may spend on patterns. */
export class Budget {
  readonly timedOut: Pattern[] = [];
  #given?: Set<Pattern>;
  #spent = 0;
  /** The steps granted since `#mark`, the last reading of the clock. */
  #steps = 0;
  #mark = 0;

  /** Whether work of at most `steps` may run with no timeout. If so, it is charged. */
  grants(steps: number): boolean {
    if (steps > DIRECT_STEPS) return false;
    if (this.#steps > WINDOW_STEPS) this.#settle();
    if (this.#spent >= (steps > CHEAP_STEPS ? COSTLY_UNTIL_MS : CHEAP_UNTIL_MS)) return false;
    this.#steps += steps;
    return true;
  }

  /** Charges work that is already done. */
  charge(steps: number): void {
    this.#steps += steps;
  }

  /** How many attempts the next phrase may make. */
  get phraseSteps(): number {
    if (!this.grants(0)) return 0;
    if (this.#spent >= COSTLY_UNTIL_MS) return LEAST_PHRASE_STEPS;
    return Math.max(LEAST_PHRASE_STEPS, FIRST_PHRASE_STEPS >> Math.min(this.timedOut.length, 16));
  }

  /** Runs work that ends by itself, such as compiling, if there is time left. */
  timed<T>(work: () => T): T | undefined {
    if (this.#spent >= COSTLY_UNTIL_MS) return undefined;
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    try {
      return work();
    } finally {
      const elapsed = performance.now() - start;
      const { user, system } = process.cpuUsage(cpu);
      // Time that the machine gave to other processes is no pattern's fault.
      this.#spent += Math.min(elapsed, (user + system) / 1000);
      if (this.#mark) this.#mark += elapsed;
    }
  }

  /** Runs work that may never end. Undefined means that it was stopped, or not started. */
  guarded<T>(work: () => T): T | undefined {
    const slice = Math.max(1, FIRST_SLICE_MS >> Math.min(this.timedOut.length, 16));
    for (let tries = 0; tries < 3; tries++) {
      const before = this.#spent;
      const result = this.timed(() => runWithTimeout(work, slice));
      // Work that was hardly given the processor deserves another try.
      if (result !== undefined || this.#spent - before > slice / 3) return result;
    }
    return undefined;
  }

  giveUp(pattern: Pattern): void {
    if ((this.#given ??= new Set()).has(pattern)) return;
    this.#given.add(pattern);
    this.timedOut.push(pattern);
  }

  /** Steps are an upper bound and the clock also counts pauses, so the lower of the two is charged. */
  #settle(): void {
    const now = performance.now();
    if (this.#mark) this.#spent += Math.min(now - this.#mark, this.#steps * SLOWEST_STEP_MS);
    this.#mark = now;
    this.#steps = 0;
  }
}
