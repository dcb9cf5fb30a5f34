import { blankResponse, type Slot } from '../model.js';
import type { Choice } from '../turn/choice.js';
import type { Exchange } from '../turn/exchange.js';
import type { Captures } from '../types.js';
import { unsettles } from './confirm.js';
import { pendingSlot } from './progress.js';
import type { Proposal } from './proposal.js';
import { propose } from './propose.js';

/** Rasa's names for a yes and a no. */
const TRUTHS = new Map(Object.entries({ affirm: true, deny: false }));

/** Tries a payload as an answer to the active form. `near` says whether a response in reach has its name. */
export function payloadAsSlot(exchange: Exchange, name: string, entities: Captures, near: boolean): Choice | undefined {
  const { list, dialogue } = exchange;
  const asked = pendingSlot(exchange);
  const truth = asked?.type === 'boolean' ? TRUTHS.get(name) : undefined;
  if ((!near || truth !== undefined) && list.form && !dialogue.outdated) {
    // Rasa's clients name the entity, which is the type of the slot being asked for: `/inform{"number": 2}`.
    const isTyped =
      asked && Object.hasOwn(entities, asked.type) && !list.form.slots.some((one) => one.name === asked.type);
    const given = isTyped ? { [asked.name]: entities[asked.type], ...entities } : entities;
    const proposal = proposeEntities(exchange, list.form.slots, given);
    if (asked && truth !== undefined && !proposal.has(asked) && !unsettles(exchange, list.form, asked, proposal))
      proposal.set(asked, truth);
    const response = { ...blankResponse(list.name ?? '', list.place), next: 'stay' } as const;
    if (proposal.size > 0) return { response, via: 'slot', proposal };
  }
  return undefined;
}

/** Reads each entity as an answer to the slot of its name, so that the slot's type has its say. */
export function proposeEntities(exchange: Exchange, slots: readonly Slot[], entities: Captures): Proposal {
  const { message, list, choices, captures } = exchange;
  const proposal: Proposal = new Map();
  for (const slot of slots.filter(({ name }) => Object.hasOwn(entities, name))) {
    const given: unknown = entities[slot.name];
    if (slot.type === 'boolean' && typeof given === 'boolean') {
      proposal.set(slot, given);
      continue;
    }
    exchange.begin([given].flat().join(', '));
    const read = propose(exchange, [slot], slot);
    if (read.has(slot)) proposal.set(slot, read.get(slot));
    else if (slot.open) proposal.set(slot, given);
  }
  exchange.begin(message.raw);
  Object.assign(exchange, { list, choices, captures });
  return proposal;
}
