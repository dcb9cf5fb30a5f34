import type { Slot } from '../model.js';
import { Exchange } from '../turn/exchange.js';

/** The values that a message offers for slots. They have yet to be validated. */
export type Proposal = Map<Slot, unknown>;

export const isFilled = ({ session }: Exchange, slot: Slot): boolean => (session.vars[slot.name] ?? '') !== '';
export const isWanted = (exchange: Exchange, slot: Slot): boolean => slot.when?.render(exchange.scope()) ?? true;
