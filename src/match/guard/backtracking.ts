// An upper bound on a backtracking search, worked out from right to left.
import type { AST } from '@eslint-community/regexpp';
import { ANYTHING, charactersOf, END, SUCCESS } from './characters.js';
import { HIGHEST_DEGREE, larger, LENGTH, ONE, plus, times, UNBOUNDED, valueAt, type Polynomial } from './polynomial.js';

/** The rest of a pattern: what it can start with, and the steps it takes to refuse anything else. */
interface Next {
  readonly first: bigint;
  readonly refusal: number;
}

export interface Cost extends Next {
  readonly work: Polynomial;
  /** How many times the node can end at a character that the rest can start with. */
  readonly ways: Polynomial;
  /** The next character settles every choice, so the work is in proportion to what is consumed. */
  readonly settled: boolean;
}

export const DONE: Next = { first: SUCCESS, refusal: 1 };
const OPEN: Next = { first: ANYTHING, refusal: 1 };
const UNKNOWN: Cost = { ...OPEN, work: UNBOUNDED, ways: UNBOUNDED, settled: false };

export class Backtracking {
  /** Nested loops are visited twice a level, so the analysis needs a limit of its own. */
  #visitsLeft = 4000;
  #backwards = false;
  /** Whether some part was not understood. */
  unsure = false;

  constructor(private readonly multiline: boolean) {}

  choice(alternatives: readonly AST.Alternative[], next: Next): Cost {
    return alternatives.map(({ elements }) => this.#sequence(elements, next)).reduce(either);
  }

  #sequence(elements: readonly AST.Element[], next: Next): Cost {
    let rest: Cost = { first: next.first, refusal: next.refusal, work: ONE, ways: ONE, settled: true };
    for (const element of this.#backwards ? elements : [...elements].reverse()) {
      const cost = this.#element(element, rest);
      const work = plus(plus(cost.work, [rest.refusal]), times(cost.ways, rest.work));
      rest = { ...cost, work, ways: times(cost.ways, rest.ways), settled: cost.settled && rest.settled };
    }
    return rest;
  }

  #element(node: AST.Element, next: Next): Cost {
    if (this.#visitsLeft-- < 0) return this.#unknown();
    switch (node.type) {
      case 'Group':
        return node.modifiers ? this.#unknown() : this.choice(node.alternatives, next);
      case 'CapturingGroup':
        return this.choice(node.alternatives, next);
      case 'Quantifier':
        return this.#loop(node, next);
      case 'Assertion':
        return this.#assertion(node, next);
      case 'Backreference':
        return { ...OPEN, work: LENGTH, ways: ONE, settled: false };
      default: {
        const first = node.type === 'ExpressionCharacterClass' ? undefined : charactersOf(node);
        return first === undefined ? this.#unknown() : { first, refusal: 1, work: ONE, ways: ONE, settled: true };
      }
    }
  }

  #assertion(node: AST.Assertion, next: Next): Cost {
    if (node.kind !== 'lookahead' && node.kind !== 'lookbehind') {
      const first = node.kind === 'end' && !this.multiline && !this.#backwards ? END : next.first;
      return { first, refusal: next.refusal + 1, work: ONE, ways: ONE, settled: true };
    }
    const outer = this.#backwards;
    this.#backwards = node.kind === 'lookbehind';
    const { work } = this.choice(node.alternatives, OPEN);
    this.#backwards = outer;
    return { ...OPEN, work, ways: ONE, settled: false };
  }

  #loop({ element, min, max }: AST.Quantifier, next: Next): Cost {
    const once = this.#element(element, next);
    const skip: Cost = { first: next.first, refusal: next.refusal, work: ONE, ways: ONE, settled: true };
    if (max <= 1) return min === 0 ? either(once, skip) : once;
    const again = { first: once.first | next.first, refusal: once.refusal + next.refusal };
    const body = this.#element(element, again);
    // A body that can be empty is repeated `min` times whatever the message's length.
    const rounds = max <= 64 ? [max + 1] : [min, 1];
    const ambiguous = valueAt(body.ways, 2) > 1;
    let paths: Polynomial = rounds;
    if (ambiguous && max > HIGHEST_DEGREE) paths = UNBOUNDED;
    else if (ambiguous) for (let round = 0; round < max; round++) paths = times(paths, body.ways);
    const exitsOnce = !ambiguous && !(once.first & next.first);
    const round = plus(body.work, [again.refusal]);
    const work = body.settled && round.length > 1 ? times([min, 1], [valueAt(round, 1)]) : times(paths, round);
    const ways = exitsOnce || (!ambiguous && min === max) ? ONE : paths;
    return {
      // Rounds that must be made can be empty, and then even a refusal walks every path.
      first: ambiguous && min > 1 ? ANYTHING : min > 0 ? body.first : again.first,
      refusal: body.refusal * Math.max(min, 1) + again.refusal,
      work,
      ways,
      settled: body.settled && ways === ONE,
    };
  }

  #unknown(): Cost {
    this.unsure = true;
    return UNKNOWN;
  }
}

function either(a: Cost, b: Cost): Cost {
  const apart = !(a.first & b.first);
  const refusal = a.refusal + b.refusal;
  return {
    first: a.first | b.first,
    refusal,
    work: apart ? larger(plus(a.work, [b.refusal]), plus(b.work, [a.refusal])) : plus(a.work, b.work),
    ways: (apart ? larger : plus)(a.ways, b.ways),
    settled: apart && a.settled && b.settled,
  };
}
