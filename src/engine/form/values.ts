import type { EntityMatch } from '../../match/value.js';
import { FREE_TEXT } from '../../values/entity.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { claimedValues, type Found } from './claims.js';
import { surroundings, type Surroundings } from './cues.js';
import { withParties } from './party.js';

interface Stretch {
  readonly start: number;
  readonly end: number;
  /** What it means, by type: "7" may be a number and a time. */
  readonly readings: Map<string, EntityMatch>;
  /** The slot that a tagger, or a name's cue, gave it to. */
  readonly claim?: Slot;
}

/** A stretch of the message that can fill a slot. */
export type Value = Stretch & Surroundings;

/** The message's values for these slots, in order. Of two that overlap, a claimed one is kept, or else the longer. */
export function valuesIn(exchange: Exchange, slots: readonly Slot[], expected: readonly Slot[]): Value[] {
  const types = new Set(slots.map(({ type }) => type).filter((type) => type !== FREE_TEXT));
  const found = [...types].flatMap((type) => {
    const asked = expected.some((slot) => slot.type === type);
    const region = [...expected, ...slots].find((slot) => slot.type === type)?.region;
    // Where any name will do, Mario is no slip for Maria.
    const isOpen = slots.some((slot) => slot.type === type && slot.open);
    const matches = exchange.find(type, asked, region).filter((match) => !(isOpen && 'misspelt' in match));
    return (type === 'number' ? withParties(exchange, slots, matches, expected) : matches).map((match): Found => ({
      type,
      match,
    }));
  });
  const lengthOf = ({ match }: Found): number => match.end - match.start;
  const claimed = claimedValues(exchange, slots, found);
  const text = exchange.message.raw;
  const owners = new Array<Stretch | undefined>(text.length);
  const kept: Stretch[] = [];
  for (const { type, match, claim } of [...claimed, ...found.sort((a, b) => lengthOf(b) - lengthOf(a))]) {
    const { start, end } = match;
    const rival = owners.slice(start, end).find(Boolean);
    if (rival?.start === start && rival.end === end && !rival.claim) rival.readings.set(type, match);
    if (rival) continue;
    kept.push({ start, end, claim, readings: new Map([[type, match]]) });
    owners.fill(kept.at(-1), start, end);
  }
  // A "no" that reads as a boolean may still be what announces a correction.
  const edge = (stretch: Stretch | undefined): number =>
    stretch?.readings.has('boolean') ? stretch.start : (stretch?.end ?? 0);
  return kept
    .sort((a, b) => a.start - b.start)
    .map((stretch, at) => ({
      ...stretch,
      ...surroundings(text, [edge(kept[at - 1]), stretch.start, stretch.end, kept[at + 1]?.start ?? text.length]),
    }));
}
