import { runAction } from '../turn/action.js';
import type { Exchange } from '../turn/exchange.js';
import type { Slot } from '../model.js';
import type { Steps } from '../steps.js';
import { isWanted, type Proposal } from './propose.js';

export interface Refusal {
  readonly slot: Slot;
  /** What `validate` gave in place of the slot's `invalid`. */
  readonly reason?: string;
}

/** Stores the values that pass, in slot order. Tells whether any variable changed, and of the first that failed. */
export function* fill(
  exchange: Exchange,
  slots: readonly Slot[],
  proposal: Proposal,
): Steps<{ changed: boolean; refusal?: Refusal }> {
  const { session, dialogue } = exchange;
  let changed = false;
  let refusal: Refusal | undefined;
  for (const slot of slots) {
    if (!proposal.has(slot) || !isWanted(exchange, slot)) continue;
    const before = session.vars[slot.name];
    const value = (session.vars[slot.name] = proposal.get(slot));
    const verdict =
      inRange(slot, value) && slot.validate
        ? yield* runAction(exchange, slot.validate, slot, dialogue.list, value)
        : inRange(slot, value);
    if (verdict !== false && (typeof verdict !== 'string' || verdict === '')) {
      changed ||= value !== before;
      if (dialogue.frame) dialogue.frame.latest = slot.name;
      continue;
    }
    refusal ??= { slot, reason: verdict || undefined };
    if (before === undefined) delete session.vars[slot.name];
    else session.vars[slot.name] = before;
  }
  return { changed, refusal };
}

function inRange({ min = -Infinity, max = Infinity, integer }: Slot, value: unknown): boolean {
  if (typeof value === 'number') return value >= min && value <= max && (!integer || Number.isInteger(value));
  return typeof value !== 'string' || ([...value].length >= min && [...value].length <= max);
}
