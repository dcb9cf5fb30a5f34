import { valueOf } from '../reply/buttons.js';
import { isRecord } from '../../record.js';
import { NOT_FOUND } from '../host/contract.js';
import type { Session } from '../session/record.js';
import type { Captures, Reply } from '../types.js';
import type { Choice } from './choice.js';
import { counts, match, notFound } from './choose.js';
import type { Exchange } from './exchange.js';
import { forms } from './lazy-parts.js';

/** Rasa's `/name`, then perhaps `@confidence` and a JSON object of entities. */
const PAYLOAD = /^\/([^\s{@]+) ?(?:@[\d.]+)?(\{.*\})?$/s;

const MOST_OFFERED = 200;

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
    if (!buttons) continue;
    for (const button of buttons.flatMap((one) => valueOf(one) ?? [])) {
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
  const slot = list.form && forms().payloadAsSlot(exchange, name, entities, near !== undefined);
  if (slot) return slot;
  // Not other chains' responses: `/affirm` must not answer a question that was never asked.
  const named = near ?? services.reachOf(services.model.root).byName.get(name);
  const response = named?.find((namesake) => counts(exchange, namesake, entities));
  // As text, it would become the answer to a free-text question.
  if (!response) return list.form && notFound(exchange);
  dialogue.interrupt(response);
  return { response, via: 'trigger', captures: entities, entities };
}
