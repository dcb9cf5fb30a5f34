import { groupBy } from '../../../group-by.js';
import type { Domain } from '../domain.js';
import { ASKED, slotFacts, type Facts } from './facts.js';
import type { Flow, Step } from './flows.js';

/** A slot's value that an action leaves, and where a story goes on from it. */
export interface Outcome {
  readonly path: string;
  readonly test: string;
  readonly flow: Flow;
  /** The step after the action. */
  readonly index: number;
  /** Whether all the stories that show this outcome go on alike. */
  readonly isAgreed: boolean;
}

/** The steps from `index` on, as long as they fit. */
function runOf(flow: Flow, index: number, fits: (step: Step) => boolean): Step[] {
  const steps = flow.steps.slice(index).flatMap((options) => options[0] ?? []);
  const end = steps.findIndex((step) => !fits(step));
  return end < 0 ? steps : steps.slice(0, end);
}

/** What each action sets in the stories, outside forms. A check that one story shows failing may fail in any. */
export class Outcomes {
  readonly #byAction: Map<string, (Outcome & { action: string })[]>;

  constructor(
    flows: readonly Flow[],
    private readonly domain: Domain,
  ) {
    const shown = flows.filter(({ isRule }) => !isRule).flatMap((flow) => this.#shownIn(flow));
    const alike = groupBy(shown, ({ action, path, test }) => `${action} ${path} ${test}`);
    const distinct = [...alike.values()].flatMap(([first, ...others]) =>
      first ? { ...first, isAgreed: others.every(({ next }) => next === first.next) } : [],
    );
    this.#byAction = groupBy(distinct, ({ action }) => action);
  }

  /** The outcomes that differ from the one that this story shows at `index`. */
  besides(action: string, flow: Flow, index: number): Outcome[] {
    const all = this.#byAction.get(action);
    const own = all && !flow.isRule ? this.#setAt(flow, index) : {};
    return all?.filter(({ path, test }) => (own[path] ?? test) !== test) ?? [];
  }

  #setAt(flow: Flow, index: number): Facts {
    const steps = runOf(flow, index, ({ kind }) => kind === 'slots');
    return slotFacts(new Map(steps.flatMap((step) => (step.kind === 'slots' ? [...step.values] : []))), this.domain);
  }

  #shownIn(flow: Flow): (Omit<Outcome, 'isAgreed'> & { action: string; next: string })[] {
    let isInForm = false;
    return flow.steps.flatMap(([step], at) => {
      if (step?.kind === 'loop') isInForm = step.name !== '';
      if (step?.kind !== 'action' || isInForm || this.domain.forms.has(step.name)) return [];
      const index = at + 1;
      const next = runOf(flow, index, ({ kind }) => kind !== 'user').flatMap((one) => ('name' in one ? one.name : []));
      return Object.entries(this.#setAt(flow, index))
        .filter(([path]) => path !== ASKED)
        .map(([path, test]) => ({ action: step.name, path, test, flow, index, next: next.join() }));
    });
  }
}
