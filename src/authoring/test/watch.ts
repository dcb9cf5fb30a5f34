import type { Slot, Response } from '../../engine/model.js';
import { ExplanationNotes } from '../../engine/observe/explanation-notes.js';
import type { ActionCall, TurnHooks } from '../../engine/observe/turn-hooks.js';
import { isPending } from '../../engine/steps.js';
import type { Turn } from '../../engine/types.js';
import { UNNAMED } from '../log/entry.js';
import { keepsCourse, type Reached } from './coverage.js';
import { perform, type Script } from './stubs.js';

interface Staging {
  /** The nearest first. */
  readonly scripts: readonly Script[];
  /** How often each script has been called in this test. */
  readonly calls: Map<Script, number>;
  readonly draws: number[];
  readonly reached: Reached;
}

/** Stands in for one turn's stubbed actions and random choices, and notes what the turn reaches. */
export class Watch implements TurnHooks {
  readonly notes = new ExplanationNotes();
  /** Once it is saved, or `onError` has answered. */
  turn: Turn | undefined;
  readonly #moves: Response[] = [];

  constructor(private readonly staging: Staging) {}

  draw(drawn: number): number {
    return this.staging.draws.shift() ?? drawn;
  }

  responded(response: Response): void {
    this.staging.reached.responses.add(response);
    this.#moves.push(response);
  }

  act({ name = UNNAMED, owner, context }: ActionCall, run: () => unknown): unknown {
    const { scripts, calls } = this.staging;
    const script = scripts.find((one) => one.name === name);
    const call = (script && calls.get(script)) ?? 0;
    if (script) calls.set(script, call + 1);
    const result = script ? perform(script, call, context) : run();
    const response = this.#moves.at(-1);
    // A slot's `validate` is given a value, and steers nothing.
    if (response?.name !== owner || context.value !== undefined) return result;
    const note = (value: unknown): unknown => {
      if (!keepsCourse(response, value)) this.#moves.pop();
      return value;
    };
    return isPending(result) ? result.then(note) : note(result);
  }

  failed(_error: unknown, _secrets: unknown, apology?: Turn): void {
    this.turn = apology;
  }

  saved(turn: Turn, asked: Slot | undefined): void {
    this.turn = turn;
    const { reached } = this.staging;
    for (const response of this.#moves) reached.transitions.add(response);
    if (asked) reached.slots.add(asked);
  }
}
