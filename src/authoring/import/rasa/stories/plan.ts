import { groupBy } from '../../../group-by.js';
import { ASKED, isOpener, opposite, OTHER, pathOf, SET, TALKED, UNSET, type Facts } from './facts.js';
import type { Move, Turn } from './turns.js';

/** What the bot does in answer to one message: some acts, and then a fork or an end. */
export interface Plan {
  readonly acts: readonly string[];
  readonly branches?: readonly Branch[];
  /** `listen`, `resume` or `open <form>`. */
  readonly end?: string;
  /** Whether it gives up the forms that are under way. */
  readonly leaves?: boolean;
  /** The turns that end here. None where no rule or story covers the case. */
  readonly turns: readonly Turn[];
}

export interface Branch {
  readonly path: string;
  readonly when: string;
  readonly plan: Plan;
}

export interface Planning {
  /** What holds where a story has shown nothing else. */
  readonly initial: Facts;
  /** The tests for the values that each categorical slot lists. */
  readonly listed: ReadonlyMap<string, readonly string[]>;
  /** The slots of the form that is active, in the order of its questions. */
  readonly questions: readonly string[];
  /** Whether the act may change a slot. */
  changes(act: string): boolean;
  /** Told of a turn that is left out because another says otherwise. */
  lose(loser: Turn, winner: Turn): void;
}

const moveAt = (turn: Turn, at: number): Move => turn.moves[at] as Move;
/** To go back to a form and to wait in it are the same here, as a form always asks again. */
const actAt = (turn: Turn, at: number): string => (moveAt(turn, at).act === 'resume' ? 'listen' : moveAt(turn, at).act);

export const leavesOf = (plan: Plan): Plan[] => plan.branches?.flatMap((branch) => leavesOf(branch.plan)) ?? [plan];
export const isCovered = (plan: Plan): boolean => leavesOf(plan).some(({ turns }) => turns.length > 0);
export const pathsOf = (plan: Plan): string[] =>
  (plan.branches ?? []).flatMap(({ path, plan }) => [path, ...pathsOf(plan)]);
export const actsOf = (plan: Plan): string[] => [
  ...plan.acts,
  ...(plan.branches ?? []).flatMap((branch) => actsOf(branch.plan)),
];

type Test = (turn: Turn, path: string) => string | undefined;

interface Fork {
  readonly path: string;
  readonly testOf: Test;
}

interface Way {
  readonly when: string;
  /** None in the branch for all other values. */
  readonly test?: string;
  readonly turns: Turn[];
}

/**
 * One plan from all the turns that answer the same message. It forks where slots or entities tell them apart.
 * `tested` are the paths forked on at this step, and `settled` what earlier forks have shown.
 */
export function planOf(
  offered: readonly Turn[],
  planning: Planning,
  at = 0,
  tested: readonly string[] = [],
  settled: Facts = {},
): Plan {
  const turns = withoutNeedless(offered, at);
  if (turns.length === 0) return { acts: [], end: 'listen', turns };
  const firm = turns.filter((turn) => !moveAt(turn, at).isOpen);
  // Of rules, the one with the most conditions wins, as in Rasa. Of stories, the commonest.
  const strictness = (turn: Turn): number =>
    turn.moves.slice(0, at + 1).flatMap(({ needs }) => Object.keys(needs ?? {})).length;
  const rules = firm.filter((turn) => moveAt(turn, at).needs).sort((a, b) => strictness(b) - strictness(a));
  const rivals = rules[0] ? rules.filter((turn) => strictness(turn) === strictness(rules[0] as Turn)) : firm;
  const fork = forkOf(turns, rivals, planning, at, tested);
  if (fork) {
    const { path } = fork;
    const ways = path === ASKED ? waysByQuestion(fork, turns, planning) : waysOf(fork, turns, planning, at);
    const branches = ways.map(({ when, test, turns }) => {
      const shown = test && test !== SET ? { ...settled, [path]: test } : settled;
      return { test, path, when, plan: () => planOf(turns, planning, at, [...tested, path], shown) };
    });
    const holding = (test: string | undefined) => branches.find((branch) => branch.test === test);
    const only =
      branches.length === 1
        ? branches[0]
        : path in settled && (holding(settled[path]) ?? (!holding(SET) && holding(undefined)));
    if (only) return only.plan();
    return { acts: [], branches: branches.map(({ when, plan }) => ({ path, when, plan: plan() })), turns: [] };
  }
  const [winner] = [...rules, ...commonest(firm.length > 0 ? firm : turns, at)] as [Turn];
  const act = actAt(winner, at);
  for (const turn of firm) {
    const isOverruled = rules.includes(turn) && strictness(turn) < strictness(winner);
    if (actAt(turn, at) !== act && !isOverruled) planning.lose(turn, winner);
  }
  const agreed = turns.filter((turn) => actAt(turn, at) === act);
  if (at === winner.moves.length - 1)
    return { acts: [], end: act, leaves: agreed.some(({ leaves }) => leaves), turns: agreed };
  const rest = planOf(agreed, planning, at + 1, [], planning.changes(act) ? {} : settled);
  return { ...rest, acts: [act, ...rest.acts] };
}

/** A lent move is needless where a rule, or a story that came this way, covers its outcome. */
function withoutNeedless(turns: readonly Turn[], at: number): readonly Turn[] {
  const own = turns.map((turn) => moveAt(turn, at)).filter(({ lent, isOpen }) => !lent && !isOpen);
  return turns.filter((turn) => {
    const { lent } = moveAt(turn, at);
    return (
      !lent ||
      !own.some(({ known, needs }) => (needs ? (needs[lent.path] ?? lent.test) : known[lent.path]) === lent.test)
    );
  });
}

/** A rule's condition comes first. After those, whatever tells the rivals apart. */
function forkOf(
  turns: readonly Turn[],
  rivals: readonly Turn[],
  { initial }: Planning,
  at: number,
  tested: readonly string[],
): Fork | undefined {
  const shown: Test = (turn, path) => moveAt(turn, at).known[path] ?? initial[path] ?? UNSET;
  const untested = (facts: (move: Move) => Facts | undefined): string[] =>
    [...new Set(turns.flatMap((turn) => Object.keys(facts(moveAt(turn, at)) ?? {})))].filter(
      (path) => !tested.includes(path),
    );
  const needed = untested(({ needs }) => needs);
  const condition = needed.find((one) => one === pathOf('vars', TALKED)) ?? needed[0];
  if (condition !== undefined) {
    const testOf: Test = (turn, path) => (moveAt(turn, at).needs ? moveAt(turn, at).needs?.[path] : shown(turn, path));
    return { path: condition, testOf };
  }
  const paths = untested(({ known }) => known);
  const path = bestFork(rivals, at, paths, shown);
  if (path === undefined) return undefined;
  // Where a slot is only ever filled by this very message, a value left from an earlier one must not decide.
  const capture = path.replace(/^vars/, 'captures');
  const isUnset = (turn: Turn, one: string): boolean => shown(turn, one) === UNSET;
  const isFresh =
    paths.includes(capture) &&
    rivals.some((turn) => isUnset(turn, path)) &&
    rivals.every((turn) => isUnset(turn, path) === isUnset(turn, capture));
  return { path: isFresh ? capture : path, testOf: shown };
}

/** A form asks for its first empty slot. Slots in a row that no turn names share a branch. */
function waysByQuestion({ testOf }: Fork, turns: readonly Turn[], { questions }: Planning): Way[] {
  const named = groupBy(turns, (turn) => testOf(turn, ASKED));
  const others = turns.filter((turn) => (testOf(turn, ASKED) ?? UNSET) === UNSET);
  const starts = questions.flatMap((slot, at) =>
    named.has(slot) || named.has(questions[at - 1] ?? slot) || at === 0 ? at : [],
  );
  const all = (from: number, to: number | undefined, test: string): string[] =>
    questions.slice(from, to).map((slot) => `${pathOf('vars', slot)} ${test}`);
  const ways = starts.map((start, index) => ({
    // Liquid reads `a and b or c` as `a and (b or c)`.
    when: [...all(0, start, SET), all(start, starts[index + 1], UNSET).join(' or ')].join(' and '),
    turns: [...(named.get(questions[start] ?? '') ?? []), ...others],
  }));
  return ways.length > 0 ? ways : [{ when: 'true', turns: others }];
}

/** The branches of a fork, of which exactly one holds. */
function waysOf(fork: Fork, turns: readonly Turn[], { initial, listed }: Planning, at: number): Way[] {
  const { path } = fork;
  const written = [...groupBy(turns, (turn) => fork.testOf(turn, path)).keys()];
  // `__other__` is a slot that is set, once each listed value has a branch.
  const spare = written.includes(OTHER) ? (listed.get(path) ?? []).filter((test) => !written.includes(test)) : [];
  const testOf: Test = (turn) => (fork.testOf(turn, path) === OTHER ? SET : fork.testOf(turn, path));
  const all = [...groupBy(turns, (turn) => testOf(turn, path)).keys()];
  // A story that never mentions the slot also answers for the values that no story shows.
  const isGeneral = (turn: Turn): boolean =>
    at === 0 &&
    !moveAt(turn, at).needs &&
    !written.includes(SET) &&
    !(path in initial) &&
    !(path in moveAt(turn, at).known);
  const tests = all.filter(
    (test) => test !== UNSET || !turns.every((turn) => testOf(turn, path) !== UNSET || isGeneral(turn)),
  );
  const values = [...tests.filter((test) => test !== SET && test !== UNSET), ...spare];
  const whenOf = (some: readonly string[]): string => some.map((test) => `${path} ${test}`).join(' and ');
  const ways: Way[] = tests.map((test) => ({
    test,
    when:
      whenOf(test === SET ? [SET, ...values.map(opposite)] : [test]) +
      (initial[path] === test ? ` or ${path} ${UNSET}` : ''),
    turns: turns.filter((turn) => (testOf(turn, path) ?? test) === test),
  }));
  if (spare.length > 0)
    ways.push({
      when: spare.map((test) => `${path} ${test}`).join(' or '),
      turns: turns.filter((turn) => (fork.testOf(turn, path) ?? SET) === SET || isGeneral(turn)),
    });
  const taken = tests.includes(initial[path] ?? '') ? [...tests, UNSET] : tests;
  if (taken.includes(UNSET) && taken.includes(SET)) return ways;
  const others = turns.filter((turn) => testOf(turn, path) === undefined || isGeneral(turn));
  return [...ways, { when: whenOf(taken.includes(SET) ? [UNSET] : taken.map(opposite)), turns: others }];
}

const commonest = (turns: readonly Turn[], at: number): Turn[] =>
  [...groupBy(turns, (turn) => actAt(turn, at)).values()].sort((a, b) => b.length - a.length)[0] ?? [];

/** The slot or entity that best explains why stories differ, if any helps. */
function bestFork(turns: readonly Turn[], at: number, paths: readonly string[], testOf: Test): string | undefined {
  const discord = (some: readonly Turn[]): number => some.length - commonest(some, at).length ** 2 / some.length;
  let best = { path: undefined as string | undefined, left: discord(turns) - 1e-9 };
  // A slot outlasts the message, and one that was set later is likelier to be the cause.
  const rank = (path: string): number => (isOpener(path) ? 2 : path.startsWith('vars') ? 0 : 1);
  for (const path of paths.toReversed().sort((a, b) => rank(a) - rank(b))) {
    const left = [...groupBy(turns, (turn) => testOf(turn, path)).values()].reduce(
      (sum, group) => sum + discord(group),
      0,
    );
    if (left < best.left) best = { path, left };
  }
  return best.path;
}
