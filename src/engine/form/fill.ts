import type { Slot } from '../model.js';
import type { Steps } from '../steps.js';
import { runAction } from '../turn/action.js';
import type { Exchange } from '../turn/exchange.js';
import { inBounds } from './bounds.js';
import { distinct, itemsOf } from './lists.js';
import { setSkipped } from './progress.js';
import { isWanted, type Proposal } from './proposal.js';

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
    if (slot.secret && proposal.has(slot)) exchange.secrets?.heard(proposal.get(slot));
    if (!proposal.has(slot) || !isWanted(exchange, slot)) continue;
    const before = session.vars[slot.name];
    const items = slot.many
      ? distinct(itemsOf(proposal.get(slot)))
      : [proposal.get(slot)].filter((item) => item !== undefined);
    if (items.length === 0) {
      // The value was taken back, or the last item taken off the list.
      delete session.vars[slot.name];
      setSkipped(exchange, slot, !!slot.optional);
      changed = true;
      continue;
    }
    const value = (session.vars[slot.name] = slot.many ? items : items[0]);
    const allowed = items.every((item) => inBounds(exchange, slot, item));
    const verdict =
      allowed && slot.validate ? yield* runAction(exchange, slot.validate, slot, dialogue.list, value) : allowed;
    if (verdict !== false && (typeof verdict !== 'string' || verdict === '')) {
      changed ||= JSON.stringify(value) !== JSON.stringify(before);
      if (dialogue.frame) dialogue.frame.latest = slot.name;
      continue;
    }
    refusal ??= { slot, reason: verdict || undefined };
    if (before === undefined) delete session.vars[slot.name];
    else session.vars[slot.name] = before;
  }
  return { changed, refusal };
}
