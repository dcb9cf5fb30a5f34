import { createMachine, initialTransition, transition } from 'xstate';
import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { NOT_FOUND } from '../host/contract.js';
import { allResponses, questionsOf, type List, type Model, type Response, type Slot } from '../model.js';

const DEFAULT = 'default';
/** The one state that stands for every list made at run time. */
const MADE = 'runtime';
/** The event of a response that leaves the machine where it is. */
const STAY = '@stay';

export interface State {
  /** The state's path in the machine, such as `trip.seats`. */
  readonly key: string;
  /** Absent in the state for lists made at run time. */
  readonly list: List | undefined;
  /** In a form, the slot being asked for. */
  readonly slot: Slot | undefined;
  readonly snapshot: AnyMachineSnapshot;
  /** The machine has no context, so it gives the same answer each time, and is asked once. */
  readonly answers: Map<string, State>;
}

type Transitions = Record<string, { target: string; description?: string }>;

/** Where a response leads by its own keys. `undefined` means the end of the chain it is in. */
export function destinationOf(response: Response): List | 'stay' | 'end' | undefined {
  if (response.read && response.alwaysReads) return response.read;
  return response.next ?? (response.anywhere || response.name === NOT_FOUND ? 'stay' : undefined);
}

/** Hands out names that are unique and mean nothing to xstate or to JavaScript. */
function createNamer(...reserved: string[]): (wanted: string) => string {
  const uses = new Map([...reserved, ...Object.getOwnPropertyNames(Object.prototype)].map((name) => [name, 1]));
  return (wanted) => {
    const plain = wanted.replace(/[^\p{L}\p{M}\p{N}_/-]/gu, '_') || '_';
    const count = (uses.get(plain) ?? 0) + 1;
    uses.set(plain, count);
    return count === 1 ? plain : `${plain}~${count}`;
  };
}

/** The bot's xstate machine: a state for each list and slot, and a transition for each response that leaves its list. */
export class Chart {
  readonly machine: AnyStateMachine;
  readonly initial: State;
  readonly #root: List;
  readonly #keys = new Map<List, string>();
  readonly #lists = new Map<string, List>();
  readonly #entrances = new Map<List, string>();
  readonly #events = new Map<Response, { event: string; list: List }>();
  readonly #questions = new Map<Slot, string>();
  readonly #slots = new Map<string, Slot>();
  readonly #states = new Map<string, State>();

  constructor(model: Model) {
    this.#root = model.root;
    const nameState = createNamer(DEFAULT, MADE);
    for (const list of model.lists) {
      const key = list.name === null ? DEFAULT : nameState(list.name);
      this.#keys.set(list, key);
      this.#lists.set(key, list);
      this.#entrances.set(list, `@enter/${key}`);
    }
    // Timeouts, handlers and resumed chains can lead anywhere from anywhere.
    const everywhere: Transitions = { [this.enter(undefined)]: { target: `.${MADE}` } };
    const states: Record<string, object> = {};
    const nameEvent = createNamer();
    for (const [list, key] of this.#keys) {
      everywhere[this.enter(list)] = { target: `.${key}` };
      const on: Transitions = {};
      for (const response of allResponses(list)) {
        const target = this.#targetOf(response);
        if (target === undefined || (target === key && !response.anywhere && !list.form)) continue;
        const event = nameEvent(key === DEFAULT ? response.name : `${key}/${response.name}`);
        this.#events.set(response, { event, list });
        on[event] = { target, description: response.name };
        if (response.anywhere) everywhere[event] = { target: `.${target}`, description: response.name };
      }
      states[key] = { on, description: list.name ?? 'the default list', ...this.#slotStates(list, key, on) };
    }
    states[MADE] = { description: 'a list made at run time' };
    this.machine = createMachine({ id: createNamer()(model.name), initial: DEFAULT, on: everywhere, states });
    this.initial = this.#stateOf(initialTransition(this.machine)[0] as AnyMachineSnapshot);
  }

  /** The event that makes `list` active from any state. */
  enter(list: List | undefined): string {
    return (list && this.#entrances.get(list)) ?? `@enter/${MADE}`;
  }

  /** The event that moves a form to `slot`. */
  ask(slot: Slot): string {
    return this.#questions.get(slot) ?? STAY;
  }

  /** The event that `response` sends when it wins in `state`. */
  eventOf(response: Response, state: State): string {
    const known = this.#events.get(response);
    if (known && (response.anywhere || (known.list === state.list && response.name !== NOT_FOUND))) return known.event;
    // Left to here: responses made at run time, and those that answer outside their list, as a triggered one may.
    const destination = destinationOf(response) ?? 'end';
    if (destination === 'stay') return STAY;
    if (destination !== 'end') return this.enter(destination);
    return state === this.initial ? STAY : this.enter(this.#root);
  }

  send(state: State, event: string): State {
    let next = state.answers.get(event);
    if (!next) {
      next = this.#stateOf(transition(this.machine, state.snapshot, { type: event })[0] as AnyMachineSnapshot);
      state.answers.set(event, next);
    }
    return next;
  }

  /** A form has a child state for each slot, and one for `confirm`. */
  #slotStates(list: List, parent: string, on: Transitions): object {
    const states: Record<string, object> = {};
    const nameSlot = createNamer();
    for (const slot of questionsOf(list)) {
      const description = slot === list.form?.confirm ? 'confirm' : slot.name;
      const key = nameSlot(description);
      states[key] = { description };
      on[`@ask/${key}`] = { target: `.${key}` };
      this.#questions.set(slot, `@ask/${key}`);
      this.#slots.set(`${parent}.${key}`, slot);
    }
    return list.form ? { initial: Object.keys(states)[0], states } : {};
  }

  #targetOf(response: Response): string | undefined {
    const destination = destinationOf(response) ?? 'end';
    if (destination === 'stay') return undefined;
    return destination === 'end' ? DEFAULT : this.#keys.get(destination);
  }

  #stateOf(snapshot: AnyMachineSnapshot): State {
    const value = snapshot.value as string | Record<string, string>;
    const path = typeof value === 'string' ? [value] : Object.entries(value).flat();
    const key = path.join('.');
    let state = this.#states.get(key);
    if (!state) {
      state = {
        key,
        list: this.#lists.get(path[0] as string),
        slot: this.#slots.get(key),
        snapshot,
        answers: new Map(),
      };
      this.#states.set(key, state);
    }
    return state;
  }
}
