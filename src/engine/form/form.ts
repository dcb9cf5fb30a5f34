import { ReparteeError, formatPlace } from '../../errors.js';
import { FREE_TEXT } from '../../values/entity.js';
import { blankResponse, type Form, type List, type Response, type Slot } from '../model.js';
import { createVars } from '../session/record.js';
import type { Steps } from '../steps.js';
import type { Choice } from '../turn/choice.js';
import type { Exchange } from '../turn/exchange.js';
import { respond } from '../turn/respond.js';
import { say } from '../turn/say.js';
import type { Vars } from '../types.js';
import { isQuestion } from './cues.js';
import { fill } from './fill.js';
import { isFilled, isWanted, type Proposal } from './proposal.js';
import { overwrites, propose } from './propose.js';
import { valuesIn } from './values.js';

/** How many forms may end in one turn. More can only be a circle of forms with nothing to ask. */
const LONGEST_RUN = 20;

/** The slot whose question the user has seen and not yet answered. */
function pendingSlot(exchange: Exchange): Slot | undefined {
  const { slot } = exchange.dialogue;
  return slot && !isFilled(exchange, slot) && isWanted(exchange, slot) ? slot : undefined;
}

export const wantsFreeText = (exchange: Exchange): boolean => pendingSlot(exchange)?.type === FREE_TEXT;

/**
 * What the classifiers must see before this answer to the form stands: all of a free text, or the rest of a question
 * that only mentions other slots' values, as "are you open on Sunday?" does.
 */
export function doubtfulText(exchange: Exchange, { proposal }: Choice): string | undefined {
  const { raw } = exchange.message;
  const asked = pendingSlot(exchange);
  if (asked?.type === FREE_TEXT) return raw;
  if ((asked && proposal?.has(asked)) || !isQuestion(raw)) return undefined;
  const values = valuesIn(exchange, [...(proposal?.keys() ?? [])], []);
  return values.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), raw);
}

/** Whether the message would change a slot that is filled. */
export function corrects(exchange: Exchange): boolean {
  const proposal = asSlot(exchange)?.proposal;
  return proposal !== undefined && overwrites(exchange, proposal);
}

function nextSlot(exchange: Exchange, form: Form): Slot | undefined {
  return pendingSlot(exchange) ?? form.slots.find((slot) => !isFilled(exchange, slot) && isWanted(exchange, slot));
}

/** Tries the message as an answer to the active form. */
export function asSlot(exchange: Exchange): Choice | undefined {
  const { form, name, place } = exchange.list;
  if (!form || exchange.list !== exchange.dialogue.list) return undefined;
  const proposal = propose(exchange, form.slots, pendingSlot(exchange));
  if (proposal.size === 0) return undefined;
  return { response: { ...blankResponse(name ?? '', place), next: 'stay' }, via: 'slot', proposal };
}

/** After a response: fills the form that is now active, and ends it once it is full. `before` are the earlier variables. */
export function* advance(exchange: Exchange, choice: Choice, before: Vars): Steps<void> {
  const { dialogue } = exchange;
  let { proposal } = choice;
  if (dialogue.opened && dialogue.list.form) {
    const taken = exchange.choices.map(({ response }) => response);
    start(exchange, dialogue.list.form, before, taken);
    proposal = propose(exchange, dialogue.list.form.slots, undefined, exchange.captures);
  }
  if (proposal) yield* accept(exchange, proposal, choice.via === 'slot');
  for (let ended = 0; ; ended++) {
    const { form, place } = dialogue.list;
    if (!form || nextSlot(exchange, form)) return;
    if (ended === LONGEST_RUN) {
      throw new ReparteeError(
        'ERR_FORM_CYCLE',
        `${formatPlace(place)} this form keeps ending with nothing to ask. Check its \`next\`.`,
      );
    }
    for (const slot of form.slots) if (!isWanted(exchange, slot)) delete exchange.session.vars[slot.name];
    yield* end(exchange, form.done);
  }
}

/** Puts the active form's question, as the last reply of a turn. */
export function ask(exchange: Exchange): void {
  const { form } = exchange.dialogue.list;
  const slot = form && nextSlot(exchange, form);
  if (!slot) return;
  exchange.dialogue.ask(slot);
  const scope = exchange.scope();
  const count = exchange.replies.length;
  say(exchange, slot.ask, scope);
  const buttons = slot.buttons.map((button) => button.render(scope)).filter((title) => title !== '');
  const last = exchange.replies.slice(count).at(-1);
  if (last && buttons.length > 0) last.buttons = [...(last.buttons ?? []), ...buttons];
}

/** A form starts empty, but for what the responses that opened it have just set. */
function start({ session, dialogue }: Exchange, form: Form, before: Vars, openers: readonly Response[]): void {
  const set = new Set(openers.flatMap((response) => response.set.map(([name]) => name)));
  for (const { name } of form.slots) {
    dialogue.shelter(name, before[name]);
    if (!set.has(name) && session.vars[name] === before[name]) delete session.vars[name];
  }
}

function* accept(exchange: Exchange, proposal: Proposal, isAnswer: boolean): Steps<void> {
  const { dialogue } = exchange;
  const { form, giveUp } = dialogue.list as Required<List>;
  const { changed, refusal } = yield* fill(exchange, form.slots, proposal);
  if (changed) dialogue.forgive();
  else if (isAnswer && dialogue.miss()) return yield* end(exchange, giveUp);
  if (!refusal) return;
  if (refusal.reason === undefined) say(exchange, refusal.slot.invalid);
  else exchange.replies.push({ text: refusal.reason });
  if (!isFilled(exchange, refusal.slot)) dialogue.ask(refusal.slot);
}

/** Runs `done` or `giveUp`. */
function* end(exchange: Exchange, response: Response): Steps<void> {
  const { dialogue, session } = exchange;
  const { frame, list } = dialogue;
  const before = createVars(session.vars);
  const outcome = yield* respond(exchange, response, list);
  dialogue.move(response, outcome === 'read' ? undefined : outcome);
  const { form } = dialogue.list;
  if (form && dialogue.opened) start(exchange, form, before, [response]);
  // `stay` asks again for a slot that the action emptied. With none, the form is over.
  else if (form && dialogue.frame === frame && !nextSlot(exchange, form)) dialogue.move(blankResponse('', list.place));
}
