import { originalOffset, type Normalized } from '../../text/normalize.js';
import type { EntityMatch } from '../value.js';
import type { PhraseText } from './text.js';

/** The values of a type, by where they start in the phrase text. */
export type Placed = ReadonlyMap<number, { readonly end: number; readonly value: unknown }>;
export type TypedValues = (type: string) => Placed;

export function place(values: readonly EntityMatch[], normalized: Normalized, input: PhraseText): Placed {
  const offsetOf = (position: number): number => originalOffset(normalized, input.starts[position] ?? 0);
  const placed = new Map<number, { end: number; value: unknown }>();
  let at = 0;
  for (const { lead, start, end, value } of values) {
    // Names overlap: "Jo Smith" and "Smith".
    while (at > 0 && offsetOf(at - 1) >= start) at--;
    while (at < input.text.length && offsetOf(at) < Math.min(lead ?? start, start)) at++;
    const led = input.afterPause[at] ?? at;
    while (at < input.text.length && offsetOf(at) < start) at++;
    const first = input.afterPause[at] ?? at;
    while (at < input.text.length && offsetOf(at) < end) at++;
    if (at > first) for (const from of [led, first]) placed.set(from, { end: at, value });
  }
  return placed;
}
