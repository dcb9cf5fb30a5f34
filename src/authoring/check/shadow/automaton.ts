import type { Characters, Shape } from './shape.js';

const MOST_STATES = 20_000;
export const ACCEPT = 0;

interface State {
  readonly test?: Characters | Extract<Shape, { type: 'edge' }>;
  readonly next: number[];
}

/** A nondeterministic automaton for any of several shapes. */
export class Automaton {
  readonly start: readonly number[];
  readonly sets: Characters[] = [];
  /** False if it may accept less than the shapes do. */
  complete = true;
  readonly #states: State[] = [{ next: [] }];

  /** What it cannot follow is taken to match if `generous`, and else to fail. */
  constructor(
    shapes: readonly Shape[],
    private readonly generous: boolean,
  ) {
    this.start = shapes.map((shape) => this.#build(shape, ACCEPT));
  }

  /** The states that can be reached between two characters, and that read one or accept. */
  close(from: readonly number[], before: string, after: string): number[] {
    const seen = new Set(from);
    const found: number[] = [];
    for (const id of seen) {
      const { test, next } = this.#states[id] as State;
      if (id === ACCEPT || test?.type === 'characters') found.push(id);
      else if (!test || test.holds(before, after)) for (const target of next) seen.add(target);
    }
    return found;
  }

  step(closed: readonly number[], character: string): number[] {
    const found = new Set<number>();
    for (const id of closed) {
      const { test, next } = this.#states[id] as State;
      if (test?.type === 'characters' && test.has(character)) found.add(next[0] as number);
    }
    return [...found].sort((a, b) => a - b);
  }

  #add(next: number[], test?: State['test']): number {
    return this.#states.push({ test, next }) - 1;
  }

  #deadEnd(): number {
    this.complete = false;
    return this.#add([]);
  }

  #build(shape: Shape, next: number): number {
    if (this.#states.length > MOST_STATES) return this.#deadEnd();
    switch (shape.type) {
      case 'characters':
        this.sets.push(shape);
        return this.#add([next], shape);
      case 'edge':
        return this.#add([next], shape);
      case 'sequence':
        return shape.items.reduceRight((rest, item) => this.#build(item, rest), next);
      case 'choice':
        return this.#add(shape.items.map((item) => this.#build(item, next)));
      case 'opaque':
        if (!this.generous) return this.#deadEnd();
        return shape.consumes ? this.#build(shape.item, next) : next;
      case 'repeat':
        return this.#repeat(shape, next);
    }
  }

  #repeat({ item, min, max }: Extract<Shape, { type: 'repeat' }>, next: number): number {
    if ((max === Infinity ? min : max) > MOST_STATES) return this.#deadEnd();
    let rest = next;
    if (max === Infinity) {
      const ways = [next];
      rest = this.#add(ways);
      ways.push(this.#build(item, rest));
    } else for (let count = min; count < max; count++) rest = this.#add([next, this.#build(item, rest)]);
    for (let count = 0; count < min; count++) rest = this.#add([this.#build(item, rest)]);
    return rest;
  }
}
