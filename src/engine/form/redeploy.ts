import { formatPlace } from '../../errors.js';
import type { Form } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { nextSlot, reopen } from './progress.js';
import { isWanted } from './proposal.js';

export const shapeOf = ({ slots }: Form): string[] =>
  slots.map(({ name, type, many }) => `${name}:${type}${many ? '[]' : ''}`);

/**
 * Fits the session to a form that has changed since its last question. `answering` is true at the start of a turn,
 * when the message was written as an answer to that question.
 */
export function reconcile(exchange: Exchange, answering: boolean): void {
  const { dialogue, session, services } = exchange;
  const { frame, list, slot } = dialogue;
  const { form, place } = list;
  if (!frame || !form) return;
  const shape = shapeOf(form);
  const known = frame.shape ?? shape;
  const strange = form.slots.filter((_, at) => !known.includes(shape[at] as string));
  const reshaped = strange.length > 0 || known.length !== shape.length;
  const lost = slot
    ? strange.includes(slot) || (slot === form.confirm && reshaped)
    : answering || frame.slot !== undefined;
  if (lost || reshaped) {
    const outcome = lost ? 'Its last question is gone, so the message fills no slot.' : 'The session carries on.';
    const message = `${formatPlace(place)} form ${JSON.stringify(list.name)} changed while a user was in it. ${outcome}`;
    services.warn({ code: 'FORM_CHANGED', message, place });
    for (const { name } of strange) delete session.vars[name];
    frame.shape = shape;
  }
  // A `when` may have changed too.
  if (!lost && !(answering && slot && !isWanted(exchange, slot))) return;
  dialogue.withdrawQuestion();
  if (!form.confirm && !nextSlot(exchange, form)) {
    reopen(exchange, form.slots.filter((one) => isWanted(exchange, one)).slice(-1));
  }
}
