import { NOT_FOUND } from '../../../engine/host/contract.js';
import { isRecord } from '../../../record.js';
import { isSafeUrl } from '../../../text/links.js';
import type { Part } from '../part.js';
import { responseName } from './nlu.js';
import { allows, scalarOf, type Mapping } from './slots.js';
import type { Source } from './source.js';
import { HOLE, beforeTag, fillHoles, valueOf, withHoles } from './template.js';

export interface Payload {
  readonly intent: string;
  readonly entities: Record<string, unknown>;
}

export interface Button {
  readonly title: string;
  readonly value?: string;
  readonly url?: string;
}

/** The slot that a reply asks for. */
export interface Question {
  readonly slot: string;
  readonly mappings: readonly Mapping[];
  /** What a `boolean` slot makes of each of Rasa's values. */
  readonly truths?: ReadonlyMap<string, boolean>;
}

export const buttonsAt = (variation: Part): Part[] =>
  ['buttons', 'quick_replies'].flatMap((key) => variation.to(key).items);

/** Like Rasa, this overlooks what follows the JSON. */
export function payloadOf(button: Part, { slots }: Pick<Source, 'slots'>): Payload | undefined {
  const [, intent, json = '{}'] =
    /^\/([^\s{@\ufdd1]+)(?!\S*\ufdd1[^{}]*$) ?(?:@[\d.]+)?(\{.*\})?/s.exec(
      withHoles(button.to('payload').text, slots),
    ) ?? [];
  if (!intent) return undefined;
  try {
    const entities: unknown = JSON.parse(json.replace(new RegExp(`(":\\s*)(${HOLE.source})`, 'g'), '$1"$2"'));
    return { intent, entities: isRecord(entities) ? entities : {} };
  } catch {
    return { intent, entities: {} };
  }
}

export function readButton(at: Part, source: Source, question?: Question): Button[] {
  const { draft, slots } = source;
  const template = (text: string): string => fillHoles(withHoles(text, slots), slots);
  const title = template(scalarOf(at.to('title'))?.trim() ?? at.text);
  const written = scalarOf(at.to('payload'))?.trim() ?? '';
  const url = at.to('url').text || (/^https?:\/\//.test(written) ? written : '');
  if (!title || (url && !isAddress(url, 'link'))) {
    draft.note('changed', at.place, `this button has ${title ? 'no full address' : 'no title'}, and is left out.`);
    return [];
  }
  if (url) return [{ title, url: template(url) }];
  const payload = payloadOf(at, source);
  if (!payload) return [{ title, value: template(written) || undefined }];
  const answer = question && answerOf(payload, question, source);
  if (answer) return [{ title, value: write('inform', answer, source) }];
  const name = responseName(payload.intent);
  if (question?.mappings.some((one) => one.type === 'from_text' && allows(one, payload.intent))) return [{ title }];
  if (name === NOT_FOUND || !draft.intents.has(name)) {
    const message = `the payload ${JSON.stringify(written)} names no response. The button sends its title.`;
    draft.note('changed', at.place, message, payload.intent);
    return [{ title }];
  }
  return [{ title, value: write(name, bySlot(payload, source), source) }];
}

/** Whether it can be written as an address, whatever its slots hold. */
export const isAddress = (url: string, use: 'link' | 'image'): boolean =>
  /^\{[^{}]+\}/.test(url) || (!/^[^/]*\/\/[^/]*\{/.test(url) && isSafeUrl(url.replace(/[{}]/g, ''), use));

/** The entities under the names of the slots that they fill. */
function bySlot({ intent, entities }: Payload, { slots }: Source): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(entities).map(([entity, value]) => [slots.filledBy({ entity }, intent) ?? entity, value]),
  );
}

/** The values that a press gives the form, if it answers the question. */
function answerOf(
  payload: Payload,
  { slot, mappings, truths }: Question,
  source: Source,
): Payload['entities'] | undefined {
  const { intent, entities } = payload;
  const fitting = mappings.filter((one) => allows(one, intent));
  const entity = [...fitting.map((one) => one.entity), slot].find((name) => name && Object.hasOwn(entities, name));
  const value = entity ? entities[entity] : fitting.find(({ type }) => type === 'from_intent')?.value;
  if (value === undefined) return undefined;
  const others = Object.fromEntries(Object.entries(entities).filter(([name]) => name !== entity));
  const truth = typeof value === 'string' ? truths?.get(value) : undefined;
  return { ...bySlot({ intent, entities: others }, source), [slot]: truth ?? value };
}

/** A slot's value goes in through `json`, so that it cannot end its string. */
function write(name: string, entities: Record<string, unknown>, { slots }: Source): string {
  const pairs = Object.entries(entities).map(([key, value]) => {
    const pieces = typeof value === 'string' ? value.split(HOLE) : [];
    const start = beforeTag(`${JSON.stringify(key)}: `);
    if (pieces.length < 2) return start + beforeTag(JSON.stringify(value).replace(/[\ufdd1\ufdd2]/g, ''));
    if (pieces.length === 3 && !pieces[0] && !pieces[2])
      return `${start}{{ ${valueOf(pieces[1] ?? '', slots)} | default: "" | json }} `;
    return `${start}{% capture text %}${fillHoles(`${String(value)}`, slots)}{% endcapture %}{{ text | json }} `;
  });
  return `/${name}${pairs.length > 0 ? `{${pairs.join(', ')}}` : ''}`;
}
