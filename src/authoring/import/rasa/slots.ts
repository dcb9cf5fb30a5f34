import type { Part } from '../part.js';
import type { Label } from './nlu.js';
import type { Project } from './project.js';

/** One way for a slot to get its value. */
export interface Mapping {
  readonly slot: string;
  /** from_entity, from_text, from_intent, from_trigger_intent or custom. */
  readonly type: string;
  readonly entity?: string;
  readonly role?: string;
  readonly group?: string;
  readonly value?: string;
  readonly intents: readonly string[];
  readonly notIntents: readonly string[];
  /** The form that must be active, and the slot that it must be asking for. */
  readonly form?: string;
  readonly asked?: string;
  /** Rasa 2 fills a slot from the entity of its name, whatever the role. */
  readonly isAutomatic?: boolean;
}

export interface Slot {
  readonly at: Part;
  /** Rasa's: text, bool, categorical, float, list or any. */
  readonly type: string;
  readonly initial?: string;
  /** Whether stories and rules may branch on it. */
  readonly influences: boolean;
}

export const MONEY = ['amount-of-money', 'MONEY'];

export const textsOf = (at: Part): string[] => at.items.flatMap((item) => scalarOf(item) ?? []);

/** A value as our conditions compare it: Python's `True` is `true`, and `null` is nothing. */
export function scalarOf({ value }: Part): string | undefined {
  if (!['string', 'number', 'boolean'].includes(typeof value) || /^(null|~)$/i.test(String(value))) return undefined;
  return /^(true|false)$/i.test(String(value)) ? String(value).toLowerCase() : String(value);
}

/** Where Rasa itself wrote the domain, a type is a class, such as `rasa.shared.core.slots.BooleanSlot`. */
const typeName = (written: string): string =>
  /^rasa\.[\w.]*\.(\w+?)(?:ean)?Slot$/.exec(written)?.[1]?.toLowerCase() ?? written;

/** The domain's slots, and all their mappings, whether those stand under the slot (Rasa 3) or a form (Rasa 2). */
export class Slots {
  readonly declared = new Map<string, Slot>();
  readonly mappings: Mapping[] = [];
  /** The slots of each form, in order. */
  readonly required = new Map<string, string[]>();

  /** The forms whose slots stood in Python, and are taken from their questions. */
  readonly guessed = new Set<string>();

  constructor(project: Project) {
    for (const [form, at] of project.named('forms')) {
      const slots = at.keys.includes('required_slots') ? at.to('required_slots') : at;
      const names = slots.keys.filter((key) => key !== 'ignored_intents');
      this.required.set(form, [...new Set(slots.keys.length > 0 ? names : textsOf(slots))]);
      for (const name of names) this.mappings.push(...slots.to(name).items.flatMap((one) => read(name, one, form)));
    }
    const fills = project.all('config').every((at) => scalarOf(at.to('store_entities_as_slots')) !== 'false');
    for (const [name, at] of project.named('slots')) {
      const type = typeName(at.to('type').text);
      const influences =
        !['any', 'unfeaturized'].includes(type) && scalarOf(at.to('influence_conversation')) !== 'false';
      this.declared.set(name, { at, type, influences, initial: scalarOf(at.to('initial_value')) });
      this.mappings.push(...at.to('mappings').items.flatMap((one) => read(name, one)));
      if (!fills || at.keys.includes('mappings') || scalarOf(at.to('auto_fill')) === 'false') continue;
      this.mappings.push({
        slot: name,
        type: 'from_entity',
        entity: name,
        intents: [],
        notIntents: [],
        isAutomatic: true,
      });
    }
    const responses = project.named('responses', 'templates');
    for (const [form, listed] of this.required) {
      const isAsked = (slot: string): boolean =>
        responses.has(`utter_ask_${form}_${slot}`) || (this.required.size === 1 && responses.has(`utter_ask_${slot}`));
      const all = listed.length > 0 ? listed : [...this.declared.keys()].filter(isAsked);
      if (all.length > listed.length) this.guessed.add(form);
      // Rasa never asks for a slot that starts with a value.
      const empty = all.filter((slot) => this.declared.get(slot)?.initial === undefined);
      this.required.set(form, empty.length > 0 ? empty : all);
    }
  }

  /** Whether it takes amounts, of which Rasa keeps only the number. */
  isMoney(slot: string): boolean {
    return this.mappings.some((one) => one.slot === slot && MONEY.includes(one.entity ?? ''));
  }

  /** The mappings that hold while the form asks for the slot. */
  whenAsked(form: string, slot: string): Mapping[] {
    const all = this.mappings.filter(
      (one) => one.slot === slot && (one.form ?? form) === form && (one.asked ?? slot) === slot,
    );
    const written = all.filter(({ isAutomatic }) => !isAutomatic);
    return written.length > 0 ? written : all;
  }

  /** The mappings that take this entity from a message of this intent. */
  taking(label: Label, intent: string): Mapping[] {
    const all = this.mappings.filter((one) => takes(one, label) && allows(one, intent));
    const written = all.filter(({ isAutomatic }) => !isAutomatic);
    return label.role && written.length > 0 ? written : all;
  }

  /** The slot that an entity fills unasked. As in Rasa, one that two slots of a form would take goes to neither. */
  filledBy(label: Label, intent: string): string | undefined {
    const all = this.taking(label, intent);
    const unasked = all.filter(({ asked }) => !asked);
    const slots = [...new Set((unasked.length > 0 ? unasked : all).map(({ slot }) => slot))];
    const isShared = [...this.required.values()].some((form) => slots.filter((one) => form.includes(one)).length > 1);
    if (isShared) return undefined;
    return slots.find((slot) => [...this.required.values()].some((form) => form.includes(slot))) ?? slots[0];
  }
}

export const takes = (mapping: Mapping, { entity, role, group }: Label): boolean =>
  mapping.type === 'from_entity' &&
  mapping.entity === entity &&
  (mapping.isAutomatic ?? (mapping.role === role && mapping.group === group));

export function allows({ intents, notIntents }: Mapping, intent: string): boolean {
  const [group = intent] = intent.split('/');
  return (intents.length === 0 || intents.includes(group)) && !notIntents.includes(group);
}

/** One mapping for each of its conditions. */
function read(slot: string, at: Part, form?: string): Mapping[] {
  const [entity, role, group, value] = ['entity', 'role', 'group', 'value'].map((key) => scalarOf(at.to(key)));
  const intents = { intents: textsOf(at.to('intent')), notIntents: textsOf(at.to('not_intent')) };
  const mapping = { slot, type: at.to('type').text, entity, role, group, value, ...intents, form };
  if (!at.has('conditions')) return [mapping];
  return at.to('conditions').items.map((condition) => ({
    ...mapping,
    form: scalarOf(condition.to('active_loop')),
    asked: scalarOf(condition.to('requested_slot')),
  }));
}
