import type { Domain, Slot } from '../domain.js';
import type { Values } from './flows.js';

/** What a story knows, as halves of conditions: `vars.size` is `== "large"`. */
export type Facts = Readonly<Record<string, string>>;

export const UNSET = '== nil';
export const SET = '!= nil';
/** Rasa's name for any value that a categorical slot does not list. */
export const OTHER = '__other__';
/** Stands for `requested_slot`. Its fact is the name of a slot. */
export const ASKED = 'asked';
/** Set by every answer, in a bot that has a rule for the start of a conversation. */
export const TALKED = 'has_talked';

export const pathOf = (scope: string, name: string): string =>
  /^[a-z_]\w*$/i.test(name) ? `${scope}.${name}` : `${scope}[${JSON.stringify(name)}]`;

/** The variable for the intent, or the earlier form, that opened a form. */
export const openerOf = (form: string): string => `${form}_opened_by`;
export const isOpener = (path: string): boolean => /_opened_by("\])?$/.test(path);

export const opposite = (test: string): string => (test.startsWith('=') ? '!' : '=') + test.slice(1);

/** Rasa sees the value of a bool or categorical slot and of a float under its `max_value`, else only whether it is set. */
function testOf({ type, at }: Slot, value: unknown): string {
  if (value === null || (Array.isArray(value) && value.length === 0)) return UNSET;
  if (typeof value !== 'string' && typeof value !== 'boolean' && typeof value !== 'number') return SET;
  const text = String(value);
  if (type === 'bool') return `== ${String(/^(true|yes|1)$/i.test(text))}`;
  if (type === 'categorical' && /^(true|false)$/i.test(text)) return `== ${text.toLowerCase()}`;
  if (type === 'categorical' && text === OTHER) return OTHER;
  const isSeen = type === 'float' ? Number(text) < Number(at.to('max_value').value ?? 1) : type === 'categorical';
  const listed = at.to('values').items.find((one) => one.text.toLowerCase() === text.toLowerCase());
  return isSeen ? `== ${JSON.stringify(listed?.text ?? text)}` : SET;
}

/** The test for each value that a slot lists, by the slot's path. */
export const listedTests = ({ slots }: Domain): Map<string, string[]> =>
  new Map(
    [...slots].map(([name, slot]) => [
      pathOf('vars', name),
      slot.at.to('values').items.flatMap(({ text }) => (text && text !== OTHER ? testOf(slot, text) : [])),
    ]),
  );

export function slotFacts(values: Values, { slots }: Domain): Facts {
  return Object.fromEntries(
    [...values].flatMap(([name, value]) => {
      if (name === 'requested_slot') return typeof value === 'string' ? [[ASKED, value]] : [];
      const slot = slots.get(name);
      return slot?.influences ? [[pathOf('vars', name), testOf(slot, value)]] : [];
    }),
  );
}

export const without = (facts: Facts, isDropped: (path: string) => boolean): Facts =>
  Object.fromEntries(Object.entries(facts).filter(([path]) => !isDropped(path)));

/** Entities under the names of the slots that they fill, as the bot's captures are. */
export function bySlot(entities: Values, { slots }: Domain): Values {
  const slotOf = (entity: string): string | undefined =>
    [...slots].find(([, { at }]) => at.to('mappings').items.some((one) => one.to('entity').text === entity))?.[0];
  return new Map([...entities].map(([name, value]) => [slots.has(name) ? name : (slotOf(name) ?? name), value]));
}

export const entityFacts = (entities: Values): Facts =>
  Object.fromEntries([...entities.keys()].map((name) => [pathOf('captures', name), SET]));

export const initialFacts = (domain: Domain): Facts =>
  slotFacts(
    new Map([...domain.slots].flatMap(([name, { initial }]) => (initial === undefined ? [] : [[name, initial]]))),
    domain,
  );
