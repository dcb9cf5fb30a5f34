import { opposite, pathOf, TALKED, UNSET, type Facts } from './facts.js';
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
  /** Told of a turn that is left out because another says otherwise. */
  lose(loser: Turn, winner: Turn): void;
}

const moveAt = (turn: Turn, at: number): Move => turn.moves[at] as Move;
/** To go back to a form and to wait in it are the same here, as a form always asks again. */
const actAt = (turn: Turn, at: number): string => (moveAt(turn, at).act === 'resume' ? 'listen' : moveAt(turn, at).act);

export const leavesOf = (plan: Plan): Plan[] => plan.branches?.flatMap((branch) => leavesOf(branch.plan)) ?? [plan];
export const actsOf = (plan: Plan): string[] => [
  ...plan.acts,
  ...(plan.branches ?? []).flatMap((branch) => actsOf(branch.plan)),
];

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** One plan from all the turns that answer the same message. It forks where slots or entities tell them apart. */
export function planOf(turns: readonly Turn[], planning: Planning, at = 0, tested: readonly string[] = []): Plan {
  if (turns.length === 0) return { acts: [], end: 'listen', turns };
  const testOf = (turn: Turn, path: string): string | undefined => {
    const { needs, known } = moveAt(turn, at);
    return needs ? needs[path] : (known[path] ?? planning.initial[path] ?? UNSET);
  };
  const untested = (facts: (move: Move) => Facts | undefined): string[] =>
    [...new Set(turns.flatMap((turn) => Object.keys(facts(moveAt(turn, at)) ?? {})))].filter(
      (path) => !tested.includes(path),
    );
  const firm = turns.filter((turn) => !moveAt(turn, at).isOpen);
  const rules = firm.filter((turn) => moveAt(turn, at).needs);
  const needed = untested(({ needs }) => needs);
  const path =
    needed.find((one) => one === pathOf('vars', TALKED)) ??
    needed[0] ??
    (rules.length > 0
      ? undefined
      : bestFork(
          firm,
          at,
          untested(({ known }) => known),
          testOf,
        ));
  if (path !== undefined) {
    const tests = [...groupBy(turns, (turn) => testOf(turn, path)).keys()];
    const branch = (when: string, test?: string): Branch => {
      const kept = turns.filter((turn) => (testOf(turn, path) ?? test) === test);
      return { path, when, plan: planOf(kept, planning, at, [...tested, path]) };
    };
    const branches = tests.map((test) =>
      branch(`${path} ${test}${planning.initial[path] === test ? ` or ${path} ${UNSET}` : ''}`, test),
    );
    const taken = tests.includes(planning.initial[path] ?? '') ? [...tests, UNSET] : tests;
    if (!(taken.includes(UNSET) && taken.includes(opposite(UNSET))))
      branches.push(branch(taken.map((test) => `${path} ${opposite(test)}`).join(' and ')));
    return { acts: [], branches, turns: [] };
  }
  // Of rules, the one with the most conditions wins, as in Rasa. Of stories, the commonest.
  const strictness = (turn: Turn): number =>
    turn.moves.slice(0, at + 1).flatMap(({ needs }) => Object.keys(needs ?? {})).length;
  const [winner] = [
    ...rules.toSorted((a, b) => strictness(b) - strictness(a)),
    ...commonest(firm.length > 0 ? firm : turns, at),
  ] as [Turn];
  const act = actAt(winner, at);
  for (const turn of firm) {
    const isOverruled = rules.includes(turn) && strictness(turn) < strictness(winner);
    if (actAt(turn, at) !== act && !isOverruled) planning.lose(turn, winner);
  }
  const agreed = turns.filter((turn) => actAt(turn, at) === act);
  if (at === winner.moves.length - 1)
    return { acts: [], end: act, leaves: agreed.some(({ leaves }) => leaves), turns: agreed };
  const rest = planOf(agreed, planning, at + 1);
  return { ...rest, acts: [act, ...rest.acts] };
}

const commonest = (turns: readonly Turn[], at: number): Turn[] =>
  [...groupBy(turns, (turn) => actAt(turn, at)).values()].sort((a, b) => b.length - a.length)[0] ?? [];

/** The slot or entity that best explains why stories differ, if any helps. */
function bestFork(
  turns: readonly Turn[],
  at: number,
  paths: readonly string[],
  testOf: (turn: Turn, path: string) => string | undefined,
): string | undefined {
  const discord = (some: readonly Turn[]): number => some.length - commonest(some, at).length ** 2 / some.length;
  let best = { path: undefined as string | undefined, left: discord(turns) - 1e-9 };
  // A slot outlasts the message, and one that was set later is likelier to be the cause.
  for (const path of paths.toReversed().sort((a, b) => Number(b.startsWith('vars')) - Number(a.startsWith('vars')))) {
    const left = [...groupBy(turns, (turn) => testOf(turn, path)).values()].reduce(
      (sum, group) => sum + discord(group),
      0,
    );
    if (left < best.left) best = { path, left };
  }
  return best.path;
}
