import type { Pattern } from '../pattern.js';
import { boundOf, roughBoundOf } from './bound.js';
import { DIRECT_STEPS, type Budget } from './budget.js';
import { ease, mayBranchWidely } from './ease.js';
import { valueAt, type Polynomial } from './polynomial.js';

/** V8 compiles a regex on its first run, and again, to machine code, on its second. */
const COMPILING_RUNS = 2;
const COMPILE_STEPS = 20_000;
/** How much slower a step is with the classes of all alphabets. */
const WIDE_WEIGHT = 4;
/** After this many timeouts in a turn, a regex that stalled last time leaves what remains to the others. */
const CROWDED_FROM = 8;

/** A regex that runs directly where its work is sure to be small, and otherwise under a timeout. */
export class GuardedRegex {
  #bound: Polynomial;
  #refined = false;
  #runs = 0;
  /** Whether its last run under a timeout was stopped. */
  #stalled = false;
  /** What is run. Undefined until a regex with many branches has been eased. */
  #eased: RegExp | undefined;
  readonly #weight: number;
  readonly #rewinds: boolean;

  constructor(
    readonly regex: RegExp,
    /** For a widened regex, the source it was made from, which backtracks in the same way. */
    private readonly shape = regex.source,
  ) {
    this.#bound = roughBoundOf(shape, regex.flags);
    this.#eased = mayBranchWidely(regex) ? undefined : regex;
    this.#weight = /\\p/i.test(regex.source) ? WIDE_WEIGHT : 1;
    this.#rewinds = regex.global || regex.sticky;
  }

  exec(text: string, budget: Budget, owner: Pattern): RegExpExecArray | null {
    const regex = (this.#eased ??= budget.timed(() => ease(this.regex)));
    if (!regex) {
      budget.giveUp(owner);
      return null;
    }
    const steps = this.#steps(text.length, budget);
    const cold = this.#runs < COMPILING_RUNS;
    let hit: RegExpExecArray | null | undefined;
    if (!budget.grants(steps)) hit = this.#guarded(regex, text, budget);
    else if (cold && this.#slowToCompile) hit = budget.timed(() => execDirectly(regex, text));
    else hit = execDirectly(regex, text);
    if (this.#rewinds) regex.lastIndex = 0;
    if (hit === undefined) budget.giveUp(owner);
    else if (cold) {
      this.#runs++;
      budget.charge(COMPILE_STEPS);
    }
    return hit ?? null;
  }

  /** Every hit of a global regex. Each start is tried once, as in one search that fails, so the same bound holds. */
  all(text: string, budget: Budget, owner: Pattern): RegExpExecArray[] | undefined {
    const work = () => [...text.matchAll(this.#eased ?? this.regex)];
    const hits = budget.grants(this.#steps(text.length, budget) + 200 * text.length) ? work() : budget.guarded(work);
    if (!hits) budget.giveUp(owner);
    return hits;
  }

  get #slowToCompile(): boolean {
    return this.#weight > 1 || this.#eased !== this.regex;
  }

  #guarded(regex: RegExp, text: string, budget: Budget): RegExpExecArray | null | undefined {
    if (this.#stalled && budget.timedOut.length >= CROWDED_FROM) return undefined;
    const hit = budget.guarded(() => {
      this.#stalled = true;
      const found = regex.exec(text);
      this.#stalled = false;
      return found;
    });
    // Compiling can take the whole slice, and is not done again.
    if (hit !== undefined || !this.#slowToCompile || this.#runs++ >= COMPILING_RUNS) return hit;
    regex.lastIndex = 0;
    return this.#guarded(regex, text, budget);
  }

  #steps(length: number, budget: Budget): number {
    const steps = valueAt(this.#bound, length + 1) * this.#weight;
    if (steps <= DIRECT_STEPS || this.#refined) return steps;
    const bound = budget.timed(() => boundOf(this.shape, this.regex.flags));
    if (!bound) return steps;
    this.#refined = true;
    if (valueAt(bound, length + 1) * this.#weight < steps) this.#bound = bound;
    return valueAt(this.#bound, length + 1) * this.#weight;
  }
}

function execDirectly(regex: RegExp, text: string): RegExpExecArray | null | undefined {
  try {
    return regex.exec(text);
  } catch {
    // V8 ran out of stack, or found the regex too large.
    return undefined;
  }
}
