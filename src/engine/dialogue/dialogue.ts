import type { Limits } from '../limits.js';
import { CONFIRM, type Model, type List, type Response, type Slot } from '../model.js';
import type { Warning, Transition } from '../observe/events.js';
import { assign, type Frame, type Session } from '../session/record.js';
import { Chart, destinationOf, type State } from './machine.js';
import { MadeLists } from './made-lists.js';

/** Where a handler sent the dialogue, overriding its response's `next`. */
export type Redirect = { readonly list: List; readonly madeBy?: string } | 'stay' | 'end';

export interface DialogueServices {
  readonly model: Model;
  readonly chart: Chart;
  readonly madeLists: MadeLists;
  readonly limits: Pick<Limits, 'digressions'>;
  warn(warning: Warning): void;
}

/** One user's place in the machine during a turn, and the chains that wait under a digression. */
export class Dialogue {
  readonly transitions: Transition[] = [];
  /** Whether the last move opened a chain, as opposed to staying in one or resuming it. */
  opened = false;
  /** Whether the question that this message answers has left the form. */
  outdated = false;
  /** The read-back that the user saw last turn: whose it was, and of which values. */
  #shown: { readonly frame: Frame; readonly values: string } | undefined;
  readonly #services: DialogueServices;
  readonly #session: Session;
  #made: Map<string, List> | undefined;
  #state: State;
  /** Whether an `anywhere` response has cut into the active chain. */
  #digressing = false;

  constructor(services: DialogueServices, key: string, session: Session, now: number) {
    this.#services = services;
    this.#session = session;
    this.#restore(key, now);
    this.#state = services.chart.initial;
    if (this.frame) this.#resume();
    if (this.frame?.slot === CONFIRM) this.#shown = { frame: this.frame, values: this.#values() };
  }

  get frame(): Frame | undefined {
    return this.#session.stack.at(-1);
  }

  get chain(): string | null {
    return this.frame?.chain ?? null;
  }

  get list(): List {
    return (this.frame && this.#listOf(this.frame)) ?? this.#services.model.root;
  }

  get state(): State {
    return this.#state;
  }

  /** The slot that was last asked for in the active form. */
  get slot(): Slot | undefined {
    const asked = this.frame?.slot;
    if (asked === undefined) return undefined;
    return asked === CONFIRM ? this.list.form?.confirm : this.list.form?.slots.find(({ name }) => name === asked);
  }

  /** Whether the user has seen the active form's values read back, as they are now. */
  get isReadBack(): boolean {
    return this.#shown !== undefined && this.#shown.frame === this.frame && this.#shown.values === this.#values();
  }

  /** The lists made at run time that the session still names. */
  get madeLists(): ReadonlyMap<string, List> | undefined {
    if (!this.#made) return undefined;
    const kept = [...this.#made].filter(([token]) => this.#session.stack.some(({ made }) => made === token));
    return kept.length > 0 ? new Map(kept) : undefined;
  }

  /** Follows a read chain one step, and gives the list to read. */
  read(response: Response, list: List): List {
    const { chart } = this.#services;
    this.#hear(response);
    const event = response.alwaysReads ? chart.eventOf(response, this.#state) : chart.enter(list);
    this.#state = chart.send(this.#state, event);
    return this.#state.list ?? list;
  }

  /** Moves the machine once `response` has answered. */
  move(response: Response, redirect?: Redirect): void {
    const { chart, model } = this.#services;
    const from = this.chain;
    const destination = (typeof redirect === 'object' ? redirect.list : redirect) ?? destinationOf(response);
    this.#hear(response);
    this.opened = false;
    if (destination === 'stay' || (destination === undefined && this.#digressing)) {
      this.#resume();
    } else {
      const list = typeof destination === 'object' ? destination : model.root;
      this.#state = chart.send(this.#state, redirect ? chart.enter(list) : chart.eventOf(response, this.#state));
      if (this.#state === chart.initial) this.#leave(destination === undefined);
      else this.#open(this.#state.list ?? list, typeof redirect === 'object' ? redirect.madeBy : undefined);
    }
    this.#digressing = false;
    if (this.chain !== from) this.transitions.push({ from, to: this.chain, reason: 'response' });
  }

  ask(slot: Slot): void {
    this.#state = this.#services.chart.send(this.#state, this.#services.chart.ask(slot));
    if (this.frame) this.frame.slot = this.#state.slot?.name;
  }

  withdrawQuestion(): void {
    this.outdated = true;
    this.forgive();
    if (this.frame) this.frame.slot = undefined;
  }

  /** Counts a bad answer, and tells whether the chain has run out of retries. */
  miss(): boolean {
    const { frame } = this;
    const retries = this.slot?.retries ?? this.list.retries;
    if (!frame || retries === undefined || this.outdated) return false;
    frame.misses = (frame.misses ?? 0) + 1;
    return frame.misses > retries;
  }

  forgive(): void {
    if (this.frame) this.frame.misses = undefined;
  }

  /** Makes the next response a digression from the active chain, unless it belongs there. */
  interrupt(response: Response): void {
    this.#digressing ||= !this.list.responses.includes(response);
  }

  /** Keeps a variable's value for the waiting forms that have a slot of that name, until they resume. */
  shelter(name: string, value: unknown): void {
    for (const frame of this.#session.stack.slice(0, -1)) {
      const shares = this.#listOf(frame)?.form?.slots.some((slot) => slot.name === name);
      if (shares && !frame.sheltered?.some(([kept]) => kept === name))
        (frame.sheltered ??= []).push([name, value ?? null]);
    }
  }

  /** Brings the machine to the active frame. */
  #resume(): void {
    const { chart } = this.#services;
    const { frame, slot } = this;
    this.#state = chart.send(this.#state, chart.enter(this.list));
    if (slot) this.ask(slot);
    if (!frame?.sheltered) return;
    for (const [name, value] of frame.sheltered) assign(this.#session.vars, name, value);
    frame.sheltered = undefined;
  }

  #values(): string {
    return JSON.stringify(this.list.form?.slots.map(({ name }) => this.#session.vars[name]) ?? []);
  }

  #hear(response: Response): void {
    if (response.anywhere) this.interrupt(response);
  }

  #leave(resume: boolean): void {
    if (resume) this.#session.stack.pop();
    else this.#session.stack = [];
    if (this.frame) this.#resume();
  }

  #open(list: List, madeBy: string | undefined): void {
    const frame: Frame = { chain: madeBy ?? list.name ?? '' };
    if (madeBy !== undefined) {
      // A handler that returns the list it is in keeps the chain's name.
      if (this.frame && list.definition === this.list.definition) frame.chain = this.frame.chain;
      frame.made = this.#services.madeLists.newToken();
      (this.#made ??= new Map()).set(frame.made, list);
    }
    if (!this.#digressing) this.#session.stack.pop();
    // A chain that is opened again does not also wait under itself.
    const stack = this.#session.stack.filter(({ chain }) => chain !== frame.chain);
    if (stack.length > this.#services.limits.digressions) {
      const message = `Chain ${JSON.stringify(stack.shift()?.chain)} was dropped: too many digressions lie on top of it.`;
      this.#services.warn({ code: 'DIGRESSION_DEPTH', message });
    }
    this.#session.stack = [...stack, frame];
    this.opened = true;
  }

  #listOf({ chain, made }: Frame): List | undefined {
    return made === undefined ? this.#services.model.chains.get(chain) : this.#made?.get(made);
  }

  /** Drops the chains that have timed out or no longer exist. Variables stay. */
  #restore(key: string, now: number): void {
    const session = this.#session;
    const from = this.chain;
    const idle = now - session.at;
    session.at = now;
    const timedOut = idle > this.#services.model.timeout;
    if (timedOut) session.question = undefined;
    if (from === null) return;
    if (timedOut) {
      session.stack = [];
      this.transitions.push({ from, to: null, reason: 'timeout' });
      return;
    }
    session.stack = session.stack.filter((frame) => {
      const made = frame.made === undefined ? undefined : this.#services.madeLists.find(key, frame.made);
      if (made && frame.made) (this.#made ??= new Map()).set(frame.made, made);
      if (this.#listOf(frame)) return true;
      const why = frame.made ? 'was made at run time by another process' : 'is no longer in the bot';
      const message = `Chain ${JSON.stringify(frame.chain)} ${why}. The session left it and kept its variables.`;
      this.#services.warn({ code: 'CHAIN_LOST', message });
      return false;
    });
    if (this.chain !== from) this.transitions.push({ from, to: this.chain, reason: 'lost' });
  }
}
