import { escapeMarkUp, readMarkUp } from '../../../conversation/mark-up.js';
import type { Keys } from '../draft.js';
import { buttonsAt, payloadOf } from './buttons.js';
import { plainText, responseName, type Label, type Piece } from './nlu.js';
import { allows, takes, type Mapping } from './slots.js';
import type { Source } from './source.js';
import { beforeTag, member, quoted } from './template.js';

/** An example in our mark-up. `nameOf` gives a label's mark, or nothing to leave its words unmarked. */
export function markUp(example: readonly Piece[], nameOf: (label: Label) => string | undefined): string {
  const pieces = example.map(({ text, labels }) => {
    const name = labels.map(nameOf).find(Boolean);
    if (!name || !text.trim()) return escapeMarkUp(text);
    const short = `[${text}](${name})`;
    return readMarkUp(short).marks?.[0]?.slot === name ? short : `[${text}]${JSON.stringify({ entity: name })}`;
  });
  const written = pieces.join('');
  return readMarkUp(written).text === plainText(example) ? written : escapeMarkUp(plainText(example));
}

/** The entities that each intent can bring, in its examples or in a button's payload. */
export function labelsByIntent(source: Source): Map<string, Label[]> {
  const labels = new Map<string, Map<string, Label>>();
  const add = (intent: string, { entity, role, group }: Label): void => {
    const known = labels.get(intent) ?? new Map<string, Label>();
    labels.set(intent, known.set(JSON.stringify([entity, role, group]), { entity, role, group }));
  };
  for (const [intent, { examples }] of source.nlu.intents) {
    for (const label of examples.flat().flatMap((piece) => piece.labels)) add(intent, label);
  }
  for (const button of [...source.responses.values()].flatMap(({ items }) => items.flatMap(buttonsAt))) {
    const { intent = '', entities = {} } = payloadOf(button, source) ?? {};
    for (const entity of Object.keys(entities)) add(intent, { entity });
  }
  return new Map([...labels].map(([intent, known]) => [intent, [...known.values()]]));
}

/** Gives the draft each intent's examples, marked with the slots that their entities fill, or as the stories name them. */
export function teach({ nlu, slots, draft, vocabulary }: Source, inStories: ReadonlySet<string>): void {
  for (const [name, { place, examples }] of nlu.intents) {
    const intent = draft.intent(responseName(name), place);
    const nameOf = (label: Label): string | undefined =>
      slots.filledBy(label, name) ?? (inStories.has(label.entity) ? label.entity : undefined);
    for (const example of examples) intent.examples.add(markUp(example, nameOf));
  }
  for (const [name, { place, marked }] of vocabulary.entities) {
    if (marked.size === 0 || inStories.has(name) || slots.mappings.some(({ entity }) => entity === name)) continue;
    draft.note('entity', place, `the marks of ${JSON.stringify(name)} are left out: no slot or story uses them.`, name);
  }
}

/** The slots that a message of this intent fills. Those of the form that it opens are left to that form. */
export function setsOf(intent: string, labels: readonly Label[], source: Source, form?: string): Keys | undefined {
  const { slots } = source;
  const own = slots.required.get(form ?? '') ?? [];
  const sets = new Map<string, string>();
  const holds = (mapping: Mapping): boolean => !mapping.asked && (mapping.form ?? form) === form;
  for (const label of labels) {
    const mark = slots.filledBy(label, intent);
    for (const { slot } of slots.taking(label, intent).filter(holds)) {
      if (mark && !own.includes(slot)) sets.set(slot, captured(mark, label.entity, slot, source));
    }
  }
  for (const mapping of slots.mappings.filter((one) => allows(one, intent) && !sets.has(one.slot))) {
    const { slot, type, value, intents } = mapping;
    const triggers =
      type === 'from_trigger_intent' && form !== undefined && (mapping.form ? mapping.form === form : true);
    const isGeneral = holds(mapping) && !mapping.form && intents.length > 0 && !own.includes(slot);
    if (value !== undefined && (triggers || (type === 'from_intent' && isGeneral)))
      sets.set(slot, beforeTag(value, true));
    else if (type === 'from_text' && isGeneral) sets.set(slot, '{{ message }}');
  }
  return sets.size > 0 ? Object.fromEntries(sets) : undefined;
}

/** A capture with its synonyms applied, and spelt as the slot lists it, since Rasa's stories ignore case. */
function captured(mark: string, entity: string, slot: string, { vocabulary, slots }: Source): string {
  const capture = member('captures', mark);
  const asTyped = `{{ ${capture} }}`;
  const synonyms = new Map<string, Set<string>>();
  const declared = slots.declared.get(slot);
  const listed = declared?.influences ? declared.at.to('values').items.flatMap(({ text }) => text || []) : [];
  const pairs = [...(vocabulary.entities.get(entity)?.values ?? [])].filter(([text, value]) => text !== value);
  for (const [text, meant] of [...pairs, ...listed.map((one) => [one, one] as const)]) {
    const value = listed.find((one) => one.toLowerCase() === meant.toLowerCase()) ?? meant;
    synonyms.set(value, (synonyms.get(value) ?? new Set<string>()).add(quoted(text.toLowerCase())));
  }
  if (synonyms.size === 0) return asTyped;
  const arms = [...synonyms].map(([value, texts]) => `{% when ${[...texts].join(', ')} %}${beforeTag(value)}`);
  return `{% assign said = ${capture} | downcase %}{% case said %}${arms.join('')}{% else %}${asTyped}{% endcase %}`;
}

/** The capture that a value of `set` stores, if it is one of `captured`'s. */
const captureIn = (value: unknown): string | undefined =>
  typeof value === 'string' ? /\{\{ (captures[^{}]*) \}\}(\{% endcase %\})?$/.exec(value)?.[1] : undefined;

/** Makes steps of a response's captured values, so that a message without one leaves its slot as it was. */
export function keepUnlessCaptured(response: Keys): void {
  const { set, action, say, steps = [], next } = response;
  const entries = Object.entries((set ?? {}) as Keys);
  const fills = entries.flatMap(([slot, value]) => {
    const capture = captureIn(value);
    return capture ? [{ when: `${capture} != nil`, set: { [slot]: value } }] : [];
  });
  if (fills.length === 0) return;
  const others = entries.filter(([, value]) => !captureIn(value));
  const own = { set: others.length > 0 ? Object.fromEntries(others) : undefined, action, say };
  for (const key of ['set', 'action', 'say', 'steps', 'next']) delete response[key];
  Object.assign(response, {
    steps: [...fills, ...(Object.values(own).some(Boolean) ? [own] : []), ...(steps as Keys[])],
    next,
  });
}

/** Lists the slots outside forms that Rasa fills in a way that no mark can stand for. */
export function noteUnfilled({ slots, draft }: Source, labels: readonly Label[]): void {
  const inForms = new Set([...slots.required.values()].flat());
  for (const [slot, { at }] of slots.declared) {
    const mappings = slots.mappings.filter((one) => one.slot === slot && !one.isAutomatic && one.type !== 'custom');
    const isLost = (one: Mapping): boolean =>
      one.type === 'from_entity' ? !labels.some((label) => takes(one, label)) : !!one.asked || one.intents.length === 0;
    if (inForms.has(slot) || mappings.length === 0 || !mappings.every(isLost)) continue;
    const message = `nothing fills ${JSON.stringify(slot)}. Mark its values in some examples, or ask for it in a form.`;
    draft.note('slot', at.place, message, slot);
  }
}
