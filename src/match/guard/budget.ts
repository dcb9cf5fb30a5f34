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

const FAIR_SHARE = 0.7;
const MOST_TRIES = 5;

interface Reading {
  readonly wall: number;
  readonly processor: number;
}

function readClocks(): Reading {
  const { user, system } = process.cpuUsage();
  return { wall: performance.now(), processor: (user + system) / 1000 };
}

/** Time given to other processes is no pattern's fault, and nor is what this process's other threads used meanwhile. */
const usedBetween = (from: Reading, to: Reading): number =>
  Math.min(to.wall - from.wall, to.processor - from.processor);

/** The time that one turn may spend on patterns. */
export class Budget {
  /** The patterns that were given up on. */
  readonly timedOut: object[] = [];
  #given?: Set<object>;
  #spent = 0;
  /** The steps granted since `#mark`, the last reading of the clock. */
  #steps = 0;
  #mark: Reading | undefined;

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
    const { result, used } = this.#measure(work);
    this.#chargeCostly(used);
    return result;
  }

  /** Runs work that may never end. Undefined means that it was stopped, or not started. */
  guarded<T>(work: () => T): T | undefined {
    if (this.#spent >= COSTLY_UNTIL_MS) return undefined;
    const slice = Math.max(1, FIRST_SLICE_MS >> Math.min(this.timedOut.length, 16));
    for (let tries = 1; ; tries++) {
      const { result, used, elapsed } = this.#measure(() => runWithTimeout(work, slice * 2 ** (tries - 1)));
      // A timeout goes by the clock, so work that had to share the processor is tried again, for longer and for free.
      const starved = used < FAIR_SHARE * Math.min(slice, elapsed);
      if (result === undefined && starved && tries < MOST_TRIES) continue;
      this.#chargeCostly(used);
      return result;
    }
  }

  giveUp(pattern: object): void {
    if ((this.#given ??= new Set()).has(pattern)) return;
    this.#given.add(pattern);
    this.timedOut.push(pattern);
  }

  #measure<T>(work: () => T): { result: T; used: number; elapsed: number } {
    const start = readClocks();
    const result = work();
    const end = readClocks();
    const elapsed = end.wall - start.wall;
    if (this.#mark)
      this.#mark = {
        wall: this.#mark.wall + elapsed,
        processor: this.#mark.processor + end.processor - start.processor,
      };
    return { result, used: usedBetween(start, end), elapsed };
  }

  /** However far costly work overruns, as it does on a slow machine, the cheap patterns keep their share. */
  #chargeCostly(milliseconds: number): void {
    this.#spent = Math.min(this.#spent + milliseconds, COSTLY_UNTIL_MS);
  }

  /** Steps are an upper bound and the clocks also count collecting garbage, so the lower of the two is charged. */
  #settle(): void {
    const now = readClocks();
    if (this.#mark) this.#spent += Math.min(usedBetween(this.#mark, now), this.#steps * SLOWEST_STEP_MS);
    this.#mark = now;
    this.#steps = 0;
  }
}
