import { Message } from '../../match/message.js';
import type { EntityMatch } from '../../match/value.js';
import { FREE_TEXT } from '../../values/entity.js';
import type { Form, Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { readingFor } from './bounds.js';
import { pressedButton } from './buttons.js';
import { afterCue, isNegated, isUnsuitable, wordsIn } from './cues.js';
import { itemsOf, same } from './lists.js';
import { isFilled, type Proposal } from './proposal.js';
import { isPadding, wantsChange } from './steer.js';
import { valuesIn } from './values.js';

const CALENDAR_TYPES = ['date', 'time', 'datetime'];

/** The filled slots that a yes or no is about: all for the form's last question, or else those that it names. */
function subjectsOf(exchange: Exchange, form: Form, asked: Slot): Slot[] {
  const isLast = asked === (form.confirm ?? form.slots.at(-1));
  const question = isLast ? '' : JSON.stringify(asked.ask, (key, value: unknown) => (key === 'place' ? 0 : value));
  return form.slots.filter(
    (slot) => slot.type !== 'boolean' && isFilled(exchange, slot) && (isLast || question.includes(`vars.${slot.name}`)),
  );
}

/** Adds the values that differ from those asked about. Tells whether one differs and has no sure place. */
function restate(exchange: Exchange, form: Form, subjects: readonly Slot[], proposal: Proposal): boolean {
  const { vars } = exchange.session;
  const { raw } = exchange.message;
  let unplaced = false;
  for (const value of valuesIn(exchange, form.slots, [])) {
    const read = (slot: Slot): unknown => readingFor(exchange, slot, value.readings.get(slot.type) as EntityMatch);
    const fitting = form.slots.filter(({ type }) => value.readings.has(type));
    const isKnown = (slot: Slot): boolean =>
      [...itemsOf(vars[slot.name]), ...itemsOf(proposal.get(slot))].some((item) => same(item, read(slot)));
    if (fitting.some(isKnown) || isNegated(value, form.slots) || isUnsuitable(value)) continue;
    const rivals = fitting.filter((slot) => subjects.includes(slot));
    // The 7 of "at 7" is no count, and nor is the "one" of "one of us is vegan".
    const isBare = isPadding(exchange, [...value.before, ...value.after]) && value.after.length < 2;
    const [slot, other] = rivals.filter(({ type }) => type !== 'number' || (isBare && value.readings.size === 1));
    if (!slot || other || proposal.has(slot)) unplaced ||= rivals.length > 0;
    else proposal.set(slot, slot.many ? [...itemsOf(vars[slot.name]), read(slot)] : read(slot));
  }
  for (const slot of subjects.filter(({ type }) => type === FREE_TEXT)) {
    const start = afterCue(slot, raw);
    if (start < 0 || raw.includes(String(vars[slot.name]))) continue;
    const lead = wordsIn(raw.slice(0, start)).filter((word) => !slot.after.flat().includes(word));
    const [text = ''] = raw.slice(start).split(/[,;!?]|\.$/);
    if (isPadding(exchange, lead) && !isPadding(exchange, wordsIn(text))) proposal.set(slot, text.trim());
    else unplaced = true;
  }
  return unplaced;
}

/** Whether the proposal changes what a yes or no to `asked` would be about. */
export function unsettles(exchange: Exchange, form: Form, asked: Slot, proposal: Proposal): boolean {
  return [...proposal].some(
    ([slot, value]) =>
      slot !== asked &&
      (asked === form.confirm || isFilled(exchange, slot)) &&
      !same(value, exchange.session.vars[slot.name]),
  );
}

/** As in "yes, tomorrow" to "Deploy now?", where no slot can hold the day. */
function putsOff(exchange: Exchange, { slots }: Form): boolean {
  if (slots.some(({ type }) => CALENDAR_TYPES.includes(type))) return false;
  const [yes] = exchange.find('boolean', true);
  const follows = ({ start }: EntityMatch): boolean =>
    !!yes && wordsIn(exchange.message.raw.slice(yes.end, start)).length <= 2;
  return ['date', 'time'].some((type) => exchange.find(type, false).some(follows));
}

/** "No, that's perfect" answers a question that was not put, and is no reason to lose the form. */
function approvesAfterNo(exchange: Exchange): boolean {
  const rest = new Message(exchange.message.raw.replace(/^\W*\p{L}+\W*/u, ''));
  return exchange.services.entities.find('boolean', rest, exchange.entityContext(true))[0]?.value === true;
}

/** A yes or no that comes with another value is no answer: the value is applied, and the question put again. */
export function weighYes(exchange: Exchange, form: Form, asked: Slot, proposal: Proposal): void {
  if (pressedButton(exchange, asked) !== undefined) return;
  const unplaced = restate(exchange, form, subjectsOf(exchange, form, asked), proposal);
  const wavers = asked === form.confirm && wantsChange(exchange, form);
  const muddled = proposal.get(asked) ? putsOff(exchange, form) : asked === form.confirm && approvesAfterNo(exchange);
  if (unplaced || wavers || muddled || unsettles(exchange, form, asked, proposal)) proposal.delete(asked);
}
