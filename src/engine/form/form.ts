import { ReparteeError, formatPlace } from '../../errors.js';
import { FREE_TEXT } from '../../values/entity.js';
import { blankResponse, withSteps, type Form, type List, type Response, type Slot } from '../model.js';
import { createVars, type Frame } from '../session/record.js';
import type { Steps } from '../steps.js';
import type { Choice, Steering } from '../turn/choice.js';
import type { Exchange } from '../turn/exchange.js';
import { respond } from '../turn/respond.js';
import { renderButtons, say } from '../turn/say.js';
import type { Vars } from '../types.js';
import { unsettles, weighYes } from './confirm.js';
import { fill } from './fill.js';
import { reviseLists } from './lists.js';
import { proposeEntities } from './payload.js';
import { nextSlot, pendingSlot, reopen, setSkipped } from './progress.js';
import { isFilled, isWanted, type Proposal } from './proposal.js';
import { overwrites, propose } from './propose.js';
import { reconcile, shapeOf } from './redeploy.js';
import { steeringIn } from './steer.js';

/** How many forms may end in one turn. More can only be a circle of forms with nothing to ask. */
const LONGEST_RUN = 20;

export const wantsFreeText = (exchange: Exchange): boolean => pendingSlot(exchange)?.type === FREE_TEXT;

/** Whether the message would change a slot that is filled. */
export function corrects(exchange: Exchange): boolean {
  const proposal = asSlot(exchange)?.proposal;
  return proposal !== undefined && overwrites(exchange, proposal);
}

/** Tries the message as an answer to the active form, or as a way through it. */
export function asSlot(exchange: Exchange): Choice | undefined {
  const { form, name, place } = exchange.list;
  if (!form || exchange.list !== exchange.dialogue.list || exchange.dialogue.outdated) return undefined;
  const choice = { response: { ...blankResponse(name ?? '', place), next: 'stay' }, via: 'slot' } as const;
  const asked = pendingSlot(exchange);
  const proposal = propose(exchange, asked && asked === form.confirm ? [...form.slots, asked] : form.slots, asked);
  const steering = steeringIn(exchange, form);
  if (steering?.rest !== undefined && steering.slots.some(({ secret }) => secret))
    exchange.secrets?.heard(steering.rest);
  for (const [slot, value] of proposal) if (slot.secret) exchange.secrets?.heard(value);
  // "Back" is the answer where it is a value of the entity that was asked for.
  const isValue = asked && proposal.has(asked) && exchange.services.model.entities.has(asked.type);
  if (steering && !(isValue && steering.kind !== 'change')) {
    const offered = steering.rest === undefined ? undefined : newValue(exchange, form, steering.slots, steering.rest);
    if (offered) return { ...choice, steering, proposal: offered };
    if (steering.rest === undefined || asked?.type !== FREE_TEXT) return { ...choice, steering };
  }
  if (asked?.type !== FREE_TEXT || !proposal.has(asked)) reviseLists(exchange, form.slots, proposal);
  if (asked?.type === 'boolean') weighYes(exchange, form, asked, proposal);
  return proposal.size > 0 ? { ...choice, proposal } : undefined;
}

/** Reads the end of "change the date to Monday" as an answer to that slot's question. */
function newValue(exchange: Exchange, form: Form, [slot]: readonly Slot[], text: string): Proposal | undefined {
  if (!slot || exchange.choices.length > 0) return undefined;
  const { vars } = exchange.session;
  const { message, marks } = exchange;
  const held = vars[slot.name];
  vars[slot.name] = undefined;
  exchange.begin(text);
  const proposal = propose(exchange, form.slots, slot);
  exchange.begin(message.raw);
  exchange.marks = marks;
  if (held === undefined) delete vars[slot.name];
  else vars[slot.name] = held;
  return proposal.has(slot) ? proposal : undefined;
}

/** The pending yes-or-no question, if the message as a whole does not settle it, as "Yes. Make it Monday." does not. */
export function unsettledBy(exchange: Exchange): Slot | undefined {
  const { form } = exchange.dialogue.list;
  const asked = pendingSlot(exchange);
  if (!form || asked?.type !== 'boolean') return undefined;
  const { proposal = new Map<Slot, unknown>(), steering } = asSlot(exchange) ?? {};
  if (proposal.has(asked)) return undefined;
  return asked === form.confirm || steering || unsettles(exchange, form, asked, proposal) ? asked : undefined;
}

/** After a response: fills the form that is now active, and ends it once it is full. `before` and `frame` are from before it. */
export function* advance(exchange: Exchange, choice: Choice, before: Vars, frame: Frame | undefined): Steps<void> {
  const { dialogue } = exchange;
  let { proposal } = choice;
  if (dialogue.opened && dialogue.list.form) {
    const taken = exchange.choices.map(({ response }) => response);
    start(exchange, dialogue.list.form, before, taken);
    const { slots } = dialogue.list.form;
    proposal = choice.entities
      ? proposeEntities(exchange, slots, choice.entities)
      : propose(exchange, slots, undefined, exchange.captures);
  }
  if (proposal) yield* accept(exchange, proposal, choice.via === 'slot');
  else if (choice.steering) yield* steer(exchange, choice.steering);
  else if (dialogue.frame === frame) reopenCleared(exchange, choice.response, before);
  for (let ended = 0; ; ended++) {
    const { form, place } = dialogue.list;
    if (dialogue.frame !== frame) reconcile(exchange, false);
    if (!form || nextSlot(exchange, form)) return;
    if (ended === LONGEST_RUN) {
      throw new ReparteeError(
        'ERR_FORM_CYCLE',
        `${formatPlace(place)} this form keeps ending with nothing to ask. Check its \`next\`.`,
      );
    }
    for (const slot of form.slots) if (!isWanted(exchange, slot)) delete exchange.session.vars[slot.name];
    if (form.confirm) return;
    yield* end(exchange, form.done);
  }
}

/** Puts the active form's question, as the last reply of a turn. */
export function ask(exchange: Exchange): void {
  const { form } = exchange.dialogue.list;
  const slot = form && (nextSlot(exchange, form) ?? form.confirm);
  if (!slot) return;
  if (exchange.dialogue.frame) exchange.dialogue.frame.shape = shapeOf(form);
  exchange.dialogue.ask(slot);
  const scope = exchange.scope();
  const count = exchange.replies.length;
  say(exchange, slot.ask, scope);
  const buttons = renderButtons(exchange, slot.buttons, scope);
  const last = exchange.replies.slice(count).at(-1);
  if (last && buttons.length > 0) last.buttons = [...(last.buttons ?? []), ...buttons];
}

/** The variables that a response sets whenever it runs. */
const setBy = (response: Response): string[] =>
  withSteps(response).flatMap((step) => (step === response || !step.when ? step.set.map(([name]) => name) : []));

/** A form starts empty, but for what the responses that opened it have just set. */
function start({ session, dialogue }: Exchange, form: Form, before: Vars, openers: readonly Response[]): void {
  const set = new Set(openers.flatMap(setBy));
  for (const { name } of form.slots) {
    dialogue.shelter(name, before[name]);
    if (!set.has(name) && session.vars[name] === before[name]) delete session.vars[name];
  }
}

function* accept(exchange: Exchange, proposal: Proposal, isAnswer: boolean): Steps<void> {
  const { dialogue } = exchange;
  const { form, giveUp } = dialogue.list as Required<List>;
  const verdict = form.confirm && proposal.get(form.confirm);
  if (verdict !== undefined) return yield* end(exchange, verdict ? form.done : (form.declined as Response));
  const { changed, refusal } = yield* fill(exchange, form.slots, proposal);
  if (changed) dialogue.forgive();
  else if (isAnswer && dialogue.miss()) return yield* end(exchange, giveUp);
  if (!refusal) return;
  if (refusal.reason === undefined) say(exchange, refusal.slot.invalid);
  else exchange.replies.push({ text: refusal.reason });
  if (!isFilled(exchange, refusal.slot)) dialogue.ask(refusal.slot);
}

function* steer(exchange: Exchange, { kind, slots }: Steering): Steps<void> {
  const { dialogue } = exchange;
  if (slots.length > 0) dialogue.forgive();
  if (kind !== 'skip') return reopen(exchange, slots);
  if (slots[0]) return setSkipped(exchange, slots[0], true);
  if (dialogue.miss()) return yield* end(exchange, dialogue.list.giveUp as Response);
  say(exchange, dialogue.slot?.invalid ?? []);
}

/** A slot that a response has emptied is the next question. */
function reopenCleared(exchange: Exchange, response: Response, before: Vars): void {
  const touched = ({ name }: Slot): boolean => (before[name] ?? '') !== '' || setBy(response).includes(name);
  const slots = exchange.dialogue.list.form?.slots ?? [];
  reopen(
    exchange,
    slots.filter((slot) => touched(slot) && !isFilled(exchange, slot) && isWanted(exchange, slot)),
  );
}

/** Runs `done`, `declined` or `giveUp`. */
function* end(exchange: Exchange, response: Response): Steps<void> {
  const { dialogue, session } = exchange;
  const { frame, list } = dialogue;
  const before = createVars(session.vars);
  const outcome = yield* respond(exchange, response, list);
  dialogue.move(response, outcome === 'read' ? undefined : outcome);
  const { form } = dialogue.list;
  if (form && dialogue.opened) return start(exchange, form, before, [response]);
  if (!form || dialogue.frame !== frame) return;
  // `stay` asks again for a slot that the action emptied. With none, the form is over, unless it was declined.
  reopenCleared(exchange, response, before);
  if (!nextSlot(exchange, form) && response !== form.declined) dialogue.move(blankResponse('', list.place));
}
