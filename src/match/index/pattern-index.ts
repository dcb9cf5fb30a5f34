import type { Message } from '../message.js';
import type { Pattern } from '../pattern.js';
import { neededLiterals, textOf, type Form } from './needs.js';
import type { Work } from './scanner.js';
import { SieveBuilder, type Sieve } from './sieve.js';

const FEW = 24;

export class PatternIndex {
  private constructor(
    private readonly sieves: readonly { form: Form; sieve: Sieve }[],
    /** The patterns that need no literal. */
    private readonly always: readonly number[],
  ) {}

  static *build(patterns: readonly Pattern[]): Work<PatternIndex> {
    const builders = new Map<Form, SieveBuilder>();
    const always: number[] = [];
    for (const [index, pattern] of patterns.entries()) {
      const { form, clauses } = neededLiterals(pattern);
      if (clauses.length === 0) always.push(index);
      else {
        if (!builders.has(form)) builders.set(form, new SieveBuilder());
        builders.get(form)?.add(index, clauses);
      }
      yield;
    }
    const sieves = [];
    for (const [form, builder] of builders) sieves.push({ form, sieve: yield* builder.build() });
    return new PatternIndex(sieves, always);
  }

  /** The indices, in order, of the patterns that may match. No other pattern does. */
  candidates(message: Message): readonly number[] {
    const found: number[] = [];
    for (const { form, sieve } of this.sieves) sieve.sift(textOf(message, form), found);
    return found.length === 0 ? this.always : merge(sorted(found), this.always);
  }
}

/** The built-in sorts cost more to start than an insertion sort of a few numbers takes. */
function sorted(numbers: number[]): number[] {
  if (numbers.length > FEW) return Array.from(new Int32Array(numbers).sort());
  for (let next = 1; next < numbers.length; next++) {
    const value = numbers[next] as number;
    let at = next;
    for (; at > 0 && (numbers[at - 1] as number) > value; at--) numbers[at] = numbers[at - 1] as number;
    numbers[at] = value;
  }
  return numbers;
}

/** Both are in order. Drops the repeats in `found`. */
function merge(found: readonly number[], always: readonly number[]): number[] {
  const merged: number[] = [];
  let at = 0;
  let last = -1;
  for (const index of found) {
    while (at < always.length && (always[at] as number) < index) merged.push(always[at++] as number);
    if (index !== last) merged.push(index);
    last = index;
  }
  while (at < always.length) merged.push(always[at++] as number);
  return merged;
}
