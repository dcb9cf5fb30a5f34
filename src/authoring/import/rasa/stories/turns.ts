import type { Place } from '../../../../errors.js';
import type { Draft } from '../../draft.js';
import type { Domain } from '../domain.js';
import {
  ASKED,
  bySlot,
  entityFacts,
  isOpener,
  openerOf,
  pathOf,
  slotFacts,
  TALKED,
  UNSET,
  without,
  type Facts,
} from './facts.js';
import type { Flow, Step } from './flows.js';
import type { Names } from './names.js';
import { Outcomes, type Outcome } from './outcomes.js';

/** Checkpoints and `or` multiply the ways through the stories. */
const MOST_TURNS = 50_000;
const LONGEST_TURN = 50;

/** One thing that the bot does: an action, or at the end of a turn `listen`, `open <form>` or `resume`. */
export interface Move {
  readonly act: string;
  /** All that the story has shown by now. */
  readonly known: Facts;
  /** In a rule, what must hold. A story has none. */
  readonly needs?: Facts | undefined;
  /** The rule leaves it to others what comes here. */
  readonly isOpen?: boolean;
  /** The move is lent by another story, in which the action before it had this outcome. */
  readonly lent?: Outcome | undefined;
}

/** What the bot does between two messages, on one way through a rule or story. */
export interface Turn {
  readonly id: number;
  readonly flow: Flow;
  readonly place: Place;
  readonly intent?: string | undefined;
  /** The action before the message. None at the start of a flow. */
  readonly after?: string | undefined;
  /** The form that is active, and whether the message follows one of its own questions. */
  readonly form?: string | undefined;
  readonly isAsked: boolean;
  /** The form that has just been filled, in place of a message. */
  readonly filled?: string | undefined;
  readonly moves: readonly Move[];
  /** Whether it gives up the forms that are under way. */
  readonly leaves: boolean;
  readonly last?: string | undefined;
  next: readonly Turn[];
}

interface Cursor {
  readonly flow: Flow;
  readonly index: number;
  readonly known: Facts;
  readonly needs: Facts;
  readonly form?: string | undefined;
  /** The form that the latest `active_loop` step took the place of. */
  readonly ended?: string | undefined;
  readonly followsForm?: boolean;
  /** Forms that wait under the active one. */
  readonly paused: readonly string[];
  readonly lent?: Outcome | undefined;
  readonly last?: string | undefined;
}

type Start = Pick<Turn, 'flow' | 'place' | 'intent' | 'after' | 'form' | 'isAsked' | 'filled'>;

const DEACTIVATE = /^action_deactivate_(loop|form)$/;

/** Cuts the rules and stories into turns, each of which knows the turns that may follow it. */
export class Turns {
  readonly all: Turn[] = [];
  /** The flows that start by themselves, or that a checkpoint leads to. */
  readonly reached = new Set<Flow>();
  readonly #ids: Map<Flow, number>;
  readonly #labels = new Map<string, { flow: Flow; index: number; step: Step }[]>();
  /** Rules that begin with an action and go on with another. */
  readonly #sequels = new Map<string, Cursor[]>();
  readonly #outcomes: Outcomes;
  readonly #known = new Map<string, Turn[]>();
  readonly #pending: [Turn, Cursor][] = [];

  constructor(
    flows: readonly Flow[],
    private readonly forms: ReadonlySet<string>,
    private readonly domain: Domain,
    private readonly names: Names,
    draft: Draft,
  ) {
    this.#outcomes = new Outcomes(flows, domain);
    this.#ids = new Map(flows.map((flow, index) => [flow, index]));
    for (const flow of flows) {
      flow.steps.slice(0, -1).forEach((options, index) => {
        for (const step of options) {
          if (step.kind === 'checkpoint')
            this.#labels.set(step.name, [...(this.#labels.get(step.name) ?? []), { flow, index, step }]);
        }
      });
    }
    const starts = flows.flatMap((flow): Cursor[] => {
      const first = flow.steps[0] ?? [];
      const isLabelled = first[0]?.kind === 'checkpoint';
      if (isLabelled && !first.some((step) => step.kind === 'checkpoint' && step.name === 'STORY_START')) return [];
      const needs = flow.isOnlyAtStart ? { [pathOf('vars', TALKED)]: UNSET } : {};
      return [{ flow, index: isLabelled ? 1 : 0, known: {}, needs, paused: [] }];
    });
    for (const start of starts.filter(({ flow }) => flow.isRule)) {
      for (const [step, cursor] of this.#advance(start)) {
        if (step?.kind !== 'action' || forms.has(step.name)) continue;
        if (this.#advance(cursor)[0]?.[0]?.kind !== 'action') continue;
        this.#sequels.set(step.name, [...(this.#sequels.get(step.name) ?? []), cursor]);
      }
    }
    for (const start of starts) this.#turnsAt(start);
    for (const [turn, cursor] of this.#pending) {
      if (this.all.length < MOST_TURNS) turn.next = this.#turnsAt(cursor);
      else
        draft.note(
          'dialogue',
          turn.flow.place,
          'there are too many ways through the stories, so the end of this one is left out.',
          turn.flow.name,
        );
    }
  }

  /** Each message or action that may come next, or nothing where the flow ends. */
  #advance(from: Cursor, seen: readonly Step[] = []): [Step | undefined, Cursor][] {
    this.reached.add(from.flow);
    const options = from.flow.steps[from.index];
    if (!options) return [[undefined, from]];
    const on = { ...from, index: from.index + 1 };
    return options.flatMap((step): [Step | undefined, Cursor][] => {
      if (step.kind === 'slots') return this.#advance(learn(on, slotFacts(step.values, this.domain)), seen);
      if (step.kind === 'loop')
        return this.#advance({ ...on, ended: on.form, form: this.forms.has(step.name) ? step.name : undefined }, seen);
      if (step.kind === 'unknown' || (step.kind === 'action' && step.name === 'action_listen'))
        return this.#advance(on, seen);
      if (step.kind !== 'checkpoint') return [[step, on]];
      const labels = (this.#labels.get(step.name) ?? []).filter((label) => !seen.includes(label.step));
      if (labels.length === 0) return [[undefined, from]];
      return labels.flatMap(({ flow, index, step: label }) => {
        const facts = label.kind === 'checkpoint' ? slotFacts(label.values, this.domain) : {};
        const isBarred = Object.entries(facts).some(([path, test]) => (from.known[path] ?? test) !== test);
        return isBarred ? [] : this.#advance(learn({ ...from, flow, index: index + 1 }, facts), [...seen, label]);
      });
    });
  }

  #turnsAt(from: Cursor): Turn[] {
    const key = JSON.stringify({ ...from, flow: this.#ids.get(from.flow) });
    const turns =
      this.#known.get(key) ?? this.#advance(from).flatMap(([step, cursor]) => this.#begin(from, step, cursor));
    this.#known.set(key, turns);
    return turns;
  }

  #begin(from: Cursor, step: Step | undefined, cursor: Cursor): Turn[] {
    const { flow, form, last } = cursor;
    const start = {
      flow,
      place: step?.place ?? flow.place,
      after: last === 'action_session_start' ? undefined : last,
      form,
      isAsked: form !== undefined && (last ?? form) === form,
    };
    const goesOn = form !== undefined && (step?.kind !== 'action' || step.name === form);
    // A rule may leave out the form's own last run, and start at `active_loop: null`.
    const ended =
      last === undefined && step?.kind === 'action' && !form ? cursor.ended : last === from.form ? last : undefined;
    if (ended !== undefined && !goesOn) {
      const filled = { ...start, form: undefined, isAsked: false, filled: ended };
      return this.#take(filled, step, { ...cursor, form: undefined }, []);
    }
    if (step?.kind !== 'user') return step ? this.#take(start, step, cursor, []) : [];
    const known = without(
      cursor.known,
      (path) => path.startsWith('captures') || (isOpener(path) && !form && !cursor.followsForm),
    );
    const given = bySlot(step.entities, this.domain);
    const heard = learn({ ...cursor, known: { ...known, ...slotFacts(given, this.domain) } }, entityFacts(given));
    return this.names.intentsOf(step).flatMap((intent) => this.#play({ ...start, intent }, heard, []));
  }

  #play(start: Start, from: Cursor, moves: readonly Move[]): Turn[] {
    return this.#advance(from).flatMap(([step, cursor]) => this.#take(start, step, cursor, moves));
  }

  #take(start: Start, step: Step | undefined, cursor: Cursor, moves: readonly Move[]): Turn[] {
    const { flow, form, paused, lent } = cursor;
    // What a form asks for counts only in the first step of the answer to its question.
    const isAsking = moves.length === 0 && start.intent && (start.isAsked || (flow.isRule && !start.form));
    const seen = (facts: Facts): Facts => (isAsking ? facts : without(facts, (path) => path === ASKED));
    // What opened a form decides only its ending, and the answer to that.
    const known = without(seen(cursor.known), (path) => isOpener(path) && start.form !== undefined);
    const needs = flow.isRule ? seen(cursor.needs) : undefined;
    // A rule's conditions wait for its first message, if actions come before that.
    const on = { ...cursor, needs: flow.isRule && !(start.intent ?? start.filled) ? cursor.needs : {} };
    if (moves.length > LONGEST_TURN) return [];
    if (step?.kind !== 'action' && step?.kind !== 'bot') {
      const sequels = (moves.length > 0 && this.#sequels.get(cursor.last ?? '')) || [];
      const isOpen = sequels.length > 0 || (!step && !flow.waits);
      const end = { act: 'listen', known, needs: needs && {}, isOpen, lent };
      const rest = { ...on, index: cursor.index - (step ? 1 : 0), paused: start.intent && !form ? [] : paused };
      const leaves = !form && (paused.length > 0 || start.form !== undefined);
      return [
        this.#end(start, [...moves, end], rest, leaves),
        ...sequels
          .filter((one) => one.flow !== flow)
          .flatMap((one) => this.#play(start, { ...one, form, paused, last: cursor.last }, moves)),
      ];
    }
    const { name } = step;
    if (step.kind === 'action' && this.forms.has(name)) {
      const resumes = name === form || paused.includes(name);
      const waits = !resumes && form !== undefined && !start.isAsked;
      const rest = {
        ...on,
        known: resumes ? on.known : this.#opened(name, start, on.known),
        form: name,
        last: name,
        paused: waits ? [form] : paused.filter((one) => one !== name),
      };
      return [
        this.#end(start, [...moves, { act: resumes ? 'resume' : `open ${name}`, known, needs, lent }], rest, false),
      ];
    }
    const act = this.names.actOf(step, start.intent);
    const stops = DEACTIVATE.test(name) || name === 'action_restart';
    const done = { ...on, last: name, form: stops ? undefined : form };
    const made = [...moves, { act, known, needs, lent }];
    const others = form || lent ? [] : this.#outcomes.besides(name, flow, cursor.index);
    return [...this.#play(start, done, made), ...others.flatMap((one) => this.#borrow(start, done, made, one))];
  }

  /** Goes on as the story with that outcome does, or stops where such stories disagree. */
  #borrow(start: Start, from: Cursor, moves: readonly Move[], lent: Outcome): Turn[] {
    const { path, test, flow, index, isAgreed } = lent;
    const cursor = { ...learn(from, { [path]: test }), flow, index, lent };
    return isAgreed ? this.#play(start, cursor, moves) : this.#take(start, undefined, cursor, moves);
  }

  /** A form that follows another starts empty, whatever the story knew of its slots. */
  #opened(form: string, { intent, filled }: Start, known: Facts): Facts {
    const stale = filled ? [...this.domain.answersOf(form).keys()].map((slot) => pathOf('vars', slot)) : [];
    const cause = intent ?? filled;
    return {
      ...without(known, (path) => isOpener(path) || stale.includes(path)),
      ...(cause && { [pathOf('vars', openerOf(form))]: `== ${JSON.stringify(cause)}` }),
    };
  }

  #end(start: Start, moves: readonly Move[], rest: Cursor, leaves: boolean): Turn {
    const stops = moves.some(({ act }) => DEACTIVATE.test(act) || act === 'action_restart');
    const turn = { ...start, id: this.all.length, moves, leaves: leaves || stops, last: rest.last, next: [] };
    this.all.push(turn);
    // What follows a lent move is heard anyway, as it follows the same action in its own story.
    if (!rest.lent) this.#pending.push([turn, { ...rest, followsForm: start.filled !== undefined }]);
    return turn;
  }
}

const learn = (cursor: Cursor, facts: Facts): Cursor => ({
  ...cursor,
  known: { ...cursor.known, ...facts },
  needs: cursor.flow.isRule ? { ...cursor.needs, ...facts } : {},
});
