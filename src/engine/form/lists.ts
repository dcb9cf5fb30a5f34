import type { EntityMatch } from '../../match/value.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { readingFor } from './bounds.js';
import { isNegated, wordsIn } from './cues.js';
import { isFilled, type Proposal } from './proposal.js';
import { isPadding, steeringWords } from './steer.js';
import { valuesIn } from './values.js';

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
export const itemsOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
export const distinct = (items: readonly unknown[]): unknown[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

const spaced = (words: readonly string[]): string => ` ${words.join(' ')} `;

/** Turns what a message offers for each filled `many` slot into that slot's whole new list. */
export function reviseLists(exchange: Exchange, slots: readonly Slot[], proposal: Proposal): void {
  for (const slot of slots.filter((one) => one.many && isFilled(exchange, one))) {
    const { adds, removes, replaces } = steeringWords(exchange);
    const text = spaced(wordsIn(exchange.message.raw));
    const says = (phrases: readonly string[]): boolean => phrases.some((one) => text.includes(spaced(wordsIn(one))));
    const [kept, dropped]: [unknown[], unknown[]] = [[], []];
    for (const value of valuesIn(exchange, slots, []).filter(({ readings }) => readings.has(slot.type))) {
      // An article may stand between: "remove the onion".
      const bare = isPadding(exchange, value.clause.slice(-1)) ? value.clause.slice(0, -1) : value.clause;
      const leads = [value.clause, bare].map(spaced);
      const removed = removes.some((one) => leads.some((lead) => lead.endsWith(spaced(wordsIn(one)))));
      (removed || isNegated(value, slots) ? dropped : kept).push(
        readingFor(exchange, slot, value.readings.get(slot.type) as EntityMatch),
      );
    }
    const held = itemsOf(exchange.session.vars[slot.name]);
    const stays = (item: unknown): boolean => !dropped.some((one) => same(one, item));
    // With no other slot of its type, "and olives too" can only be meant for this one.
    const isOnly = slots.every((other) => other === slot || other.type !== slot.type) && slot.type !== 'number';
    const meant = isOnly && (says(adds) || says(replaces) || dropped.length > 0) ? kept : [];
    const offered = (proposal.has(slot) ? itemsOf(proposal.get(slot)) : meant).filter(stays);
    const replaced = offered.length > 0 && held.every(stays) && says(replaces) && !says(adds);
    if (offered.length === 0 && held.every(stays)) proposal.delete(slot);
    else proposal.set(slot, replaced ? offered : distinct([...held.filter(stays), ...offered]));
  }
}
