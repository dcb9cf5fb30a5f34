import { NOT_FOUND } from '../../../../engine/host/contract.js';
import { groupBy } from '../../../group-by.js';
import type { Names } from './names.js';
import { actsOf, isCovered, leavesOf, pathsOf, planOf, type Plan, type Planning } from './plan.js';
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
const isPlainRule = (turn: Turn): boolean => isRule(turn) && Object.keys(turn.moves[0]?.needs ?? {}).length === 0;
const isOutsideForms = ({ flow }: Turn): boolean =>
  flow.steps[0]?.[0]?.kind !== 'user' &&
  flow.steps
    .slice(
      0,
      flow.steps.findIndex(([step]) => step?.kind === 'user'),
    )
    .some(([step]) => step?.kind === 'loop' && !step.name);
/** Whether all that a rule asks of the past is the one action before this turn. */
const isShort = ({ flow, place }: Turn): boolean =>
  flow.steps
    .filter(([step]) => step?.kind === 'action' || step?.kind === 'user')[1]
    ?.some((step) => step.place === place) ?? false;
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
  /** The turns that some answer stands for. */
  readonly kept = new Set<Turn>();
  /** Turns that give up a form in a way that leaves no room for the turns after them. */
  readonly cut = new Set<Turn>();
  readonly #states = new Map<string, State>();
  readonly #waits = new Map<Plan, State>();
  readonly #plans = new Map<string, { plan: Plan; losses: [Turn, Turn][] }>();
  readonly #pending: [State, readonly Turn[], boolean][] = [];
  readonly #after: Map<string, Turn[]>;
  /** What follows an action, whatever came before it, by intent. */
  readonly #near = new Map<string, Map<string, Turn[]>>();
  /** Good until states are told apart again. */
  readonly #descriptions = new Map<Plan, string>();
  readonly #rules: Map<string, Turn[]>;

  constructor(
    all: readonly Turn[],
    /** Each form with its slots, in the order of its questions. */
    private readonly forms: ReadonlyMap<string, readonly string[]>,
    private readonly names: Names,
    private readonly planning: Omit<Planning, 'questions'>,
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
      const plan = first.length > 0 ? this.#plan(first, false) : this.#freePlan(intent, some, greetings);
      if (plan) this.defaults.set(intent, plan);
    }
    for (const form of forms.keys()) {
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

  /** All that some answer forks on. */
  paths(): Set<string> {
    const states = [...this.#states.values()].map(({ answers }) => answers);
    const plans = [this.defaults, this.endings, ...states].flatMap((some) => [...some.values()]);
    return new Set(plans.flatMap((plan) => pathsOf(this.pruned(plan))));
  }

  /** Without the forks whose branches all do the same. */
  pruned(plan: Plan): Plan {
    const branches = plan.branches?.map((branch) => ({ ...branch, plan: this.pruned(branch.plan) }));
    const first = branches?.[0]?.plan;
    if (!first) return plan;
    if (branches.some((branch) => this.describe(branch.plan) !== this.describe(first))) return { ...plan, branches };
    const joined = { ...first, acts: [...plan.acts, ...first.acts] };
    const state = this.#waits.get(first);
    if (state) this.#waits.set(joined, state);
    return joined;
  }

  /** The answer to an intent that no story starts with, if it is a request of its own and no answer to a question. */
  #freePlan(intent: string, turns: readonly Turn[], greetings: ReadonlySet<string | undefined>): Plan | undefined {
    if (this.names.isReply(intent) || turns.every(isRule)) return undefined;
    const isValue = !this.names.isRequest(intent) && this.names.isValue(intent);
    const unasked = turns.filter(
      ({ after = '' }) => greetings.has(after) || !(isValue || this.names.isQuestion(after)),
    );
    if (unasked.length > 0) return this.#plan(unasked, false, true);
    const isAlike = new Set(turns.map(({ moves }) => moves[0]?.act)).size === 1;
    const isFree = new Set(turns.map(({ after }) => after)).size > 1 || this.names.isRequest(intent);
    return isAlike && isFree ? this.#plan(turns, false, true) : undefined;
  }

  /** As in Rasa, a rule holds inside a form too, unless it says otherwise. */
  #heardIn(turns: readonly Turn[], form: string): Map<string, Plan> {
    const shown = byIntent(turns);
    const heard = new Map<string, Plan>();
    for (const intent of new Set([...this.#rules.keys(), ...shown.keys()])) {
      const own = shown.get(intent) ?? [];
      const isSpoken = own.some(isPlainRule) || this.names.isReply(intent);
      const rules = (isSpoken ? [] : (this.#rules.get(intent) ?? [])).filter(
        (turn) => !isOutsideForms(turn) && !turn.flow.isOnlyAtStart && turn.last !== form,
      );
      const plan = intent !== NOT_FOUND && this.#plan([...rules, ...own], true, false, form);
      if (plan && !isIdle(plan)) heard.set(intent, plan);
    }
    return heard;
  }

  /** With `ifAgreed`, gives nothing where the turns contradict each other. `asking` is the form whose question they follow. */
  #plan(turns: readonly Turn[], isInForm: boolean, ifAgreed = false, asking?: string): Plan | undefined {
    if (turns.length === 0) return undefined;
    const questions = this.forms.get(asking ?? '') ?? [];
    const key = `${isInForm} ${questions.join()} ${turns.map(({ id }) => id).join()}`;
    let made = this.#plans.get(key);
    if (!made) {
      const losses: [Turn, Turn][] = [];
      made = { plan: planOf(turns, { ...this.planning, questions, lose: (...pair) => losses.push(pair) }), losses };
      this.#plans.set(key, made);
    }
    if ((ifAgreed && made.losses.length > 0) || !isCovered(made.plan)) return undefined;
    for (const [loser, winner] of made.losses) this.planning.lose(loser, winner);
    for (const leaf of leavesOf(made.plan)) {
      const ended = leaf.turns.filter(({ moves }) => moves.at(-1)?.act === 'listen');
      const { leaves } = leaf;
      for (const turn of leaf.turns) this.kept.add(turn);
      if (ended.length === 0 || this.#waits.has(leaf)) continue;
      // Only `next: end` gives up a form that waits under a question, so no chain can follow that.
      if (leaves && ended.some((turn) => turn.form && !turn.isAsked)) {
        for (const turn of ended) this.cut.add(turn);
        continue;
      }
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
    const near = this.#near.get(key) ?? byIntent((this.#after.get(state.after) ?? []).filter(fits));
    this.#near.set(key, near);
    for (const [intent, turns] of byIntent(ended.flatMap(({ next }) => next).filter(fits))) {
      const rules = (near.get(intent) ?? []).filter((turn) => isRule(turn) && (!turns.some(isRule) || isShort(turn)));
      const plan = this.#plan(withRules(intent, rules, turns), isInForm);
      if (plan) state.answers.set(intent, plan);
    }
    for (const [intent, turns] of near) {
      if (state.answers.has(intent)) continue;
      const rules = turns.filter(isRule);
      const plan =
        rules.length > 0 ? this.#plan(rules, isInForm) : this.#plan(withRules(intent, [], turns), isInForm, true);
      if (plan) state.answers.set(intent, plan);
    }
    // A form is still active under its "shall we go on?", so what would have asked that asks it again.
    const forms = new Set(ended.map(({ form }) => form));
    for (const [intent, plan] of (isInForm && forms.size === 1 && this.inForms.get(ended[0]?.form ?? '')) || []) {
      const asksAgain = leavesOf(plan).every(({ turns }) => turns.every(({ last }) => last === state.after));
      if (asksAgain && !state.answers.has(intent) && !this.names.isReply(intent)) state.answers.set(intent, plan);
    }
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
