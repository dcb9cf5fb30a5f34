import { valueOf } from '../reply/buttons.js';
import { isRecord } from '../../record.js';
import { unsettles } from '../form/confirm.js';
import { propose } from '../form/propose.js';
import { pendingSlot } from '../form/progress.js';
import type { Proposal } from '../form/proposal.js';
import { NOT_FOUND } from '../host/contract.js';
import { blankResponse, type Slot } from '../model.js';
import type { Session } from '../session/record.js';
import type { Captures, Reply } from '../types.js';
import type { Choice } from './choice.js';
import { counts, match, notFound } from './choose.js';
import type { Exchange } from './exchange.js';

/** Rasa's `/name`, then perhaps `@confidence` and a JSON object of entities. */
const PAYLOAD = /^\/([^\s{@]+) ?(?:@[\d.]+)?(\{.*\})?$/s;

const MOST_OFFERED = 200;

/** Rasa's names for a yes and a no. */
const TRUTHS = new Map(Object.entries({ affirm: true, deny: false }));

const isPlain = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

function readPayload(text: string): { name: string; entities: Captures } | undefined {
  const [, name, json = '{}'] = PAYLOAD.exec(text.trim()) ?? [];
  if (name === undefined || name === NOT_FOUND) return undefined;
  try {
    const data: unknown = JSON.parse(json);
    if (!isRecord(data)) return undefined;
    const given = Object.entries(data).filter(([, value]) => value !== null);
    if (!given.every(([, value]) => [value].flat().every(isPlain))) return undefined;
    return { name, entities: Object.fromEntries(given) };
  } catch {
    return undefined;
  }
}

/** Remembers the payloads among the turn's buttons, which the next message may send. */
export function noteOffers({ request, replies, session, echoes, pushes }: Exchange): void {
  // The buttons from before a push are still before the user's eyes.
  if (session.offered && !request.pushes) session.offered = undefined;
  offerAlso(session, replies, echoes);
  if (pushes) offerAlso(session, pushes.flat());
}

export function offerAlso(session: Session, replies: readonly Reply[], echoes?: ReadonlySet<string>): void {
  for (const { buttons } of replies) {
    for (const button of buttons?.flatMap((one) => valueOf(one) ?? []) ?? []) {
      if (!readPayload(button) || echoes?.has(button)) continue;
      session.offered = [...new Set(session.offered).add(button.trim())].slice(-MOST_OFFERED);
    }
  }
}

/** What a payload names, if its sender may name it. Otherwise the message is ordinary text. */
export function byPayload(exchange: Exchange): Choice | undefined {
  const { request, message, session, services, list, dialogue } = exchange;
  const allowed = request.client.payloads === true || session.offered?.includes(message.raw.trim());
  const payload = allowed ? readPayload(message.raw) : undefined;
  if (!payload) return undefined;
  const { name, entities } = payload;
  const reach = services.reachOf(list);
  // The bot's own `^/start` comes first. A looser command, such as `start`, was not written for payloads.
  const matched = match(exchange, reach);
  if (matched?.pattern?.source.includes(`/${name}`)) return matched;
  const near = reach.byName.get(name);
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
  // Not other chains' responses: `/affirm` must not answer a question that was never asked.
  const named = near ?? services.reachOf(services.model.root).byName.get(name);
  const response = named?.find((namesake) => counts(exchange, namesake, entities));
  // As text, it would become the answer to a free-text question.
  if (!response) return list.form && notFound(exchange);
  dialogue.interrupt(response);
  return { response, via: 'trigger', captures: entities, entities };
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
