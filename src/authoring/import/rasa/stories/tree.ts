import { NOT_FOUND } from '../../../../engine/host/contract.js';
import type { Names } from './names.js';
import { actsOf, groupBy, leavesOf, planOf, type Plan, type Planning } from './plan.js';
import type { Turn } from './turns.js';

/** A point at which the bot waits, with the answers that the stories give there. */
export interface State {
  /** The action that led here. */
  readonly after: string;
  /** The intent or form that it answered. */
  readonly cause: string;
  readonly answers: Map<string, Plan>;
  /** States that behave alike share a number. 0 is that of the default list. */
  kind: number;
}

const byIntent = (turns: Iterable<Turn>): Map<string, Turn[]> => groupBy(new Set(turns), ({ intent }) => intent);
const isRule = ({ flow }: Turn): boolean => flow.isRule;
const isOutsideForms = ({ flow }: Turn): boolean =>
  flow.steps[0]?.[0]?.kind !== 'user' &&
  flow.steps
    .slice(
      0,
      flow.steps.findIndex(([step]) => step?.kind === 'user'),
    )
    .some(([step]) => step?.kind === 'loop' && !step.name);
/** A story may end on a message, which shows nothing. */
const shows = ({ moves, form, leaves }: Turn): boolean =>
  moves.length > 1 || moves[0]?.act !== 'listen' || (leaves && form !== undefined);

const isIdle = (plan: Plan): boolean =>
  actsOf(plan).length === 0 && leavesOf(plan).every(({ end, leaves }) => end === 'listen' && !leaves);

/** All rules and stories as one tree: the default answers, those inside and after each form, and the states between. */
export class Tree {
  readonly defaults = new Map<string, Plan>();
  readonly inForms = new Map<string, Map<string, Plan>>();
  readonly endings = new Map<string, Plan>();
  readonly #states = new Map<string, State>();
  readonly #waits = new Map<Plan, State>();
  readonly #plans = new Map<string, { plan: Plan; losses: [Turn, Turn][] }>();
  readonly #pending: [State, readonly Turn[], boolean][] = [];
  readonly #after: Map<string, Turn[]>;
  /** What follows an action, whatever came before it, by intent. */
  readonly #near = new Map<string, Map<string, { rules: Turn[]; plan: Plan | undefined }>>();
  /** Good until states are told apart again. */
  readonly #descriptions = new Map<Plan, string>();
  readonly #rules: Map<string, Turn[]>;

  constructor(
    all: readonly Turn[],
    forms: Iterable<string>,
    private readonly names: Names,
    private readonly planning: Planning,
  ) {
    const turns = all.filter((turn) => turn.intent !== undefined && shows(turn));
    const outside = turns.filter(({ form }) => form === undefined);
    this.#after = groupBy(turns, (turn) => (turn.isAsked ? undefined : turn.after));
    this.#rules = byIntent(outside.filter((turn) => isRule(turn) && turn.after === undefined));
    const greetings = new Set(
      outside.flatMap(({ intent, last }) => (/greet|hello|start|welcome/i.test(intent ?? '') ? last : [])),
    );
    for (const [intent, some] of byIntent(outside)) {
      const first = some.filter(({ after }) => after === undefined);
      const plan =
        first.length > 0
          ? this.#plan(first, false)
          : this.#isFree(intent, some, greetings) && this.#plan(some, false, true);
      if (plan) this.defaults.set(intent, plan);
    }
    for (const form of forms) {
      this.inForms.set(
        form,
        this.#heardIn(
          turns.filter((turn) => turn.form === form && turn.isAsked),
          form,
        ),
      );
      const filled = all.filter((turn) => turn.filled === form);
      const ending = this.#plan(filled.some(shows) ? filled.filter(shows) : filled, false);
      if (ending) this.endings.set(form, ending);
    }
    for (const [state, ended, isInForm] of this.#pending) this.#fill(state, ended, isInForm);
    this.#merge();
  }

  /** Where the end of a plan leaves the user, unless that is as good as the default list. */
  stateAfter(leaf: Plan): State | undefined {
    const state = this.#waits.get(leaf);
    return state?.kind ? state : undefined;
  }

  /** The answers of a state that the default list would not give. */
  ownAnswers({ answers }: State): [string, Plan][] {
    const own = [...answers].filter(([intent, plan]) => {
      const usual = this.defaults.get(intent);
      return !usual || this.describe(usual) !== this.describe(plan);
    });
    return own.every(([, plan]) => isIdle(plan) && plan.turns.every(({ form }) => form)) ? [] : own;
  }

  /** Whether an intent that no story starts with is still a request of its own, rather than an answer to a question. */
  #isFree(intent: string, turns: readonly Turn[], greetings: ReadonlySet<string | undefined>): boolean {
    if (this.names.isReply(intent) || turns.every(isRule)) return false;
    const before = new Set(turns.map(({ after }) => after ?? ''));
    return before.size > 1 || [...before].some((action) => greetings.has(action) || !this.names.isQuestion(action));
  }

  /** As in Rasa, a rule holds inside a form too, unless it says otherwise. */
  #heardIn(turns: readonly Turn[], form: string): Map<string, Plan> {
    const shown = byIntent(turns);
    const heard = new Map<string, Plan>();
    for (const intent of new Set([...this.#rules.keys(), ...shown.keys()])) {
      const own = shown.get(intent) ?? [];
      const isSpoken = own.some(isRule) || this.names.isReply(intent);
      const rules = (isSpoken ? [] : (this.#rules.get(intent) ?? [])).filter(
        (turn) => !isOutsideForms(turn) && !turn.flow.isOnlyAtStart && turn.last !== form,
      );
      const plan = intent !== NOT_FOUND && this.#plan([...rules, ...own], true);
      if (plan && !isIdle(plan)) heard.set(intent, plan);
    }
    return heard;
  }

  /** With `ifAgreed`, gives nothing where the turns contradict each other. */
  #plan(turns: readonly Turn[], isInForm: boolean, ifAgreed = false): Plan | undefined {
    if (turns.length === 0) return undefined;
    const key = `${isInForm} ${turns.map(({ id }) => id).join()}`;
    let made = this.#plans.get(key);
    if (!made) {
      const losses: [Turn, Turn][] = [];
      made = { plan: planOf(turns, { ...this.planning, lose: (...pair) => losses.push(pair) }), losses };
      this.#plans.set(key, made);
    }
    if (ifAgreed && made.losses.length > 0) return undefined;
    for (const [loser, winner] of made.losses) this.planning.lose(loser, winner);
    for (const leaf of leavesOf(made.plan)) {
      const ended = leaf.turns.filter(({ moves }) => moves.at(-1)?.act === 'listen');
      const { leaves } = leaf;
      // Only `next: end` gives up a form that waits under a question, so no chain can follow that.
      if (ended.length === 0 || this.#waits.has(leaf) || (leaves && ended.some((turn) => turn.form && !turn.isAsked)))
        continue;
      this.#waits.set(leaf, this.#stateOf(ended, isInForm && !leaves));
    }
    return made.plan;
  }

  #stateOf(ended: readonly Turn[], isInForm: boolean): State {
    const key = `${isInForm} ${ended.map(({ id }) => id).join()}`;
    let state = this.#states.get(key);
    if (!state) {
      this.#states.set(
        key,
        (state = {
          after: ended[0]?.last ?? '',
          cause: ended[0]?.intent ?? ended[0]?.filled ?? '',
          answers: new Map(),
          kind: 0,
        }),
      );
      this.#pending.push([state, ended, isInForm]);
    }
    return state;
  }

  /** The stories that came this way answer first. Then do others that follow the same action, if they agree. */
  #fill(state: State, ended: readonly Turn[], isInForm: boolean): void {
    const fits = (turn: Turn): boolean =>
      shows(turn) && !turn.isAsked && (turn.form !== undefined) === isInForm && turn.intent !== NOT_FOUND;
    const withRules = (intent: string, rules: readonly Turn[], turns: readonly Turn[]): Turn[] => [
      ...new Set([...(rules.length > 0 || isInForm ? rules : (this.#rules.get(intent) ?? [])), ...turns]),
    ];
    const key = `${isInForm} ${state.after}`;
    const near =
      this.#near.get(key) ??
      new Map(
        [...byIntent((this.#after.get(state.after) ?? []).filter(fits))].map(([intent, turns]) => {
          const rules = turns.filter(isRule);
          const plan =
            rules.length > 0 ? this.#plan(rules, isInForm) : this.#plan(withRules(intent, [], turns), isInForm, true);
          return [intent, { rules, plan }] as const;
        }),
      );
    this.#near.set(key, near);
    for (const [intent, turns] of byIntent(ended.flatMap(({ next }) => next).filter(fits))) {
      state.answers.set(intent, this.#plan(withRules(intent, near.get(intent)?.rules ?? [], turns), isInForm) as Plan);
    }
    for (const [intent, { plan }] of near) if (plan && !state.answers.has(intent)) state.answers.set(intent, plan);
  }

  /** Equal for plans that do the same. */
  describe(plan: Plan): string {
    const known = this.#descriptions.get(plan);
    if (known !== undefined) return known;
    const { acts, branches, end, leaves } = plan;
    const rest = branches?.map(({ when, plan }) => when + this.describe(plan)).sort();
    const text = JSON.stringify([acts, rest ?? [end, this.stateAfter(plan)?.kind ?? Boolean(leaves)]]);
    this.#descriptions.set(plan, text);
    return text;
  }

  /** Takes all states to be the default list, and tells them apart until that changes nothing. */
  #merge(): void {
    const states = [...this.#states.values()];
    for (let count = 0; ;) {
      const kinds = new Map([['0 ', 0]]);
      const keys = states.map(
        (state) =>
          `${state.kind} ${this.ownAnswers(state)
            .map(([intent, plan]) => intent + this.describe(plan))
            .sort()
            .join()}`,
      );
      states.forEach((state, index) => {
        const key = keys[index] as string;
        kinds.set(key, (state.kind = kinds.get(key) ?? kinds.size));
      });
      this.#descriptions.clear();
      if (kinds.size <= count) return;
      count = kinds.size;
    }
  }
}
