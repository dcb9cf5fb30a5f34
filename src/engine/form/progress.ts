import type { Form, Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { isFilled, isWanted } from './proposal.js';

export const isSkipped = ({ dialogue }: Exchange, slot: Slot): boolean =>
  !!slot.optional && !!dialogue.frame?.skipped?.includes(slot.name);

/** Whether the form has yet to ask for it. */
export const isOpen = (exchange: Exchange, slot: Slot): boolean =>
  !isFilled(exchange, slot) && !isSkipped(exchange, slot) && isWanted(exchange, slot);

/** The question that the user has seen and not yet answered. */
export function pendingSlot(exchange: Exchange): Slot | undefined {
  const { slot, list, isReadBack } = exchange.dialogue;
  if (slot && slot === list.form?.confirm) return isReadBack ? slot : undefined;
  return slot && isOpen(exchange, slot) ? slot : undefined;
}

/** The slot to ask for. With none, only `confirm` is left. */
export function nextSlot(exchange: Exchange, form: Form): Slot | undefined {
  const { slot } = exchange.dialogue;
  if (slot && slot !== form.confirm && isOpen(exchange, slot)) return slot;
  return form.slots.find((one) => isOpen(exchange, one));
}

export function setSkipped({ dialogue: { frame } }: Exchange, slot: Slot, skipped: boolean): void {
  if (!frame) return;
  const names = [...(frame.skipped ?? []).filter((name) => name !== slot.name), ...(skipped ? [slot.name] : [])];
  frame.skipped = names.length > 0 ? names : undefined;
}

/** Empties these slots, and makes the first the next question. */
export function reopen(exchange: Exchange, slots: readonly Slot[]): void {
  for (const slot of slots) {
    delete exchange.session.vars[slot.name];
    setSkipped(exchange, slot, false);
  }
  if (slots[0]) exchange.dialogue.ask(slots[0]);
}
