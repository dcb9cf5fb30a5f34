import type { Draft, Keys } from '../../draft.js';
import type { Acts } from './acts.js';
import { pathOf, TALKED } from './facts.js';
import { actsOf, isCovered, leavesOf, type Branch, type Plan } from './plan.js';
import type { State, Tree } from './tree.js';

export interface Writing {
  /** What the message itself sets, given the form that the answer opens. */
  readonly setsOf: (form?: string) => Keys | undefined;
  /** What the form's ending has to know of how it was opened. */
  readonly marksOf: (form: string) => Keys;
  /** The `next` of a plan that leads nowhere. */
  readonly otherwise?: string | undefined;
}

const ORDER = ['set', 'action', 'say'];
const slugOf = (text: string): string => (text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['reply']).slice(0, 6).join('_');
const nonEmpty = (keys: Keys): Keys | undefined => (Object.keys(keys).length > 0 ? keys : undefined);

/** Turns plans into the keys of responses, and names the chains that they lead to. */
export class Writer {
  /** The states that some response leads to, by the name of their chain. */
  readonly chains = new Map<string, State>();
  readonly #names = new Map<number, string>();

  constructor(
    private readonly tree: Tree,
    private readonly acts: Acts,
    private readonly draft: Draft,
    private readonly forms: ReadonlySet<string>,
    /** What the bot does about a message that it has no answer to. */
    private readonly fallback: readonly string[],
  ) {}

  /** Namesakes, where the plan forks at once on something that was known before the message. */
  responses(whole: Plan, writing: Writing): Keys[] {
    const plan = this.tree.pruned(whole);
    const { acts, branches } = plan;
    const path = branches?.[0]?.path ?? '';
    const isSetNow = Object.keys(writing.setsOf() ?? {}).some(
      (name) => name !== TALKED && pathOf('vars', name) === path,
    );
    if (!branches || acts.length > 0 || isSetNow || path.startsWith('captures'))
      return [this.keys(this.#covered(plan), writing)];
    return branches
      .filter(({ plan }) => isCovered(plan))
      .map(({ when, plan }) => ({ when, ...this.keys(this.#covered(plan), writing) }));
  }

  keys(whole: Plan, { setsOf, marksOf, otherwise }: Writing): Keys {
    const plan = this.tree.pruned(whole);
    const nexts = new Set(leavesOf(plan).map((leaf) => this.#nextOf(leaf) ?? otherwise));
    const [only] = nexts;
    const next = nexts.size === 1 ? only : otherwise;
    const opened = [...nexts].flatMap((name) => (name && this.forms.has(name) ? name : []));
    const set = {
      ...setsOf(opened[0]),
      ...Object.fromEntries(opened.flatMap((form) => Object.entries(marksOf(form)))),
    };
    const steps = joined([...(nonEmpty(set) ? [{ set }] : []), ...this.#steps(plan, next)]);
    const first = steps[0]?.when === undefined ? steps.shift() : undefined;
    return { ...first, steps: steps.length > 0 ? steps : undefined, next };
  }

  /** A branch that no story covers gets the fallback, unless the message has had some answer by then. */
  #covered(plan: Plan): Plan {
    const cover = ({ plan, ...branch }: Branch): Branch => ({
      ...branch,
      plan: plan.branches || plan.turns.length > 0 ? this.#covered(plan) : { ...plan, acts: this.fallback },
    });
    return plan.branches && plan.acts.length === 0 ? { ...plan, branches: plan.branches.map(cover) } : plan;
  }

  #nextOf(leaf: Plan): string | undefined {
    const form = /^open (.*)/s.exec(leaf.end ?? '')?.[1];
    if (form !== undefined) return form;
    const state = this.tree.stateAfter(leaf);
    if (state) return this.#nameOf(state);
    return leaf.leaves ? 'end' : undefined;
  }

  #steps(plan: Plan, next: string | undefined, guard?: string, depth = 1): Keys[] {
    const under = ({ when, ...step }: Keys): Keys => {
      const all = [guard, when].filter((one) => typeof one === 'string');
      return all.length > 0 ? { when: all.join(' and '), ...step } : step;
    };
    const steps = plan.acts.flatMap((act) => this.acts.stepsOf(act)).map(under);
    const { branches } = plan;
    if (!branches) {
      const goal = this.#nextOf(plan) ?? next;
      return goal === next || goal === undefined ? steps : [...steps, under({ action: this.#jump(goal) })];
    }
    // An action may change what a condition reads, and Liquid has no brackets. In both cases the choice is noted first.
    const isNoted = branches.some(
      ({ path, when, plan }) =>
        when.includes(' or ') || (!path.startsWith('captures') && actsOf(plan).some((act) => this.acts.changes(act))),
    );
    const name = depth === 1 ? 'branch' : `branch${depth}`;
    const ways = branches
      .map(({ when, plan }, index) => {
        const own = isNoted ? `vars.${name} == ${index + 1}` : when;
        return {
          note: under({ when, set: { [name]: index + 1 } }),
          steps: this.#steps(plan, next, under({ when: own }).when as string, depth + 1),
        };
      })
      .filter((way) => way.steps.length > 0);
    const notes = isNoted && ways.length > 0 ? [under({ set: { [name]: null } }), ...ways.map(({ note }) => note)] : [];
    return [...steps, ...notes, ...ways.flatMap((way) => way.steps)];
  }

  /** A step has no `next`, so a fork that leads to different chains goes there by an action. */
  #jump(goal: string): string {
    const name = `go_to_${goal}`;
    this.draft.jumps.set(name, goal);
    return name;
  }

  #nameOf(state: State): string {
    let name = this.#names.get(state.kind);
    if (name !== undefined) return name;
    const isTaken = (one: string): boolean => this.chains.has(one) || this.forms.has(one);
    const short = `after_${slugOf(state.after.replace(/^(utter|action)_/, ''))}`;
    const base = isTaken(short) ? `${short}_for_${slugOf(state.cause.replace(/\/.*/s, ''))}` : short;
    name = base;
    for (let count = 2; isTaken(name); count++) name = `${base}_${count}`;
    this.#names.set(state.kind, name);
    this.chains.set(name, state);
    return name;
  }
}

/** As few steps as keep the order, given that each runs `set`, `action` and `say` in turn. */
function joined(steps: readonly Keys[]): Keys[] {
  const all: Keys[] = [];
  const ranks = (step: Keys): number[] => ORDER.flatMap((key, rank) => (key in step ? rank : []));
  for (const step of steps) {
    const last = all.at(-1);
    const fits = last && last.when === step.when;
    if (fits && Math.max(...ranks(last)) < Math.min(...ranks(step))) Object.assign(last, step);
    else if (fits && 'say' in last && Math.min(...ranks(step)) === 2) last.say = [last.say, step.say].flat();
    else all.push({ ...step });
  }
  return all;
}
