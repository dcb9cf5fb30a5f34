import type { EntityMatch } from '../../match/value.js';
import { FREE_TEXT } from '../../values/entity.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import type { Captures } from '../types.js';
import { readingFor } from './bounds.js';
import { pressedButton } from './buttons.js';
import {
  afterCue,
  cueLength,
  denies,
  isNegated,
  isUnsuitable,
  onlyCorrects,
  qualifies,
  revises,
  withoutLink,
} from './cues.js';
import { valuesIn, type Value } from './values.js';

/** The values that a message offers for slots. They have yet to be validated. */
export type Proposal = Map<Slot, unknown>;

export const isFilled = ({ session }: Exchange, slot: Slot): boolean => (session.vars[slot.name] ?? '') !== '';
export const isWanted = (exchange: Exchange, slot: Slot): boolean => slot.when?.render(exchange.scope()) ?? true;
export const overwrites = (exchange: Exchange, proposal: Proposal): boolean =>
  [...proposal.keys()].some((slot) => isFilled(exchange, slot));

/** Decides which slot each value of a message belongs to. One value never goes to two. */
class Dealer {
  readonly proposal: Proposal = new Map();
  /** Slots whose value the message takes back, as in "not Oslo". */
  readonly #withdrawn: Slot[] = [];
  #latest: string | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly slots: readonly Slot[],
    private readonly asked: Slot | undefined,
  ) {
    this.#latest = exchange.dialogue.frame?.latest;
  }

  /** The surest claims go first: a capture named after a slot, then a cue, then the question at hand. */
  deal(values: readonly Value[], captures: Captures): void {
    const offered = values.filter((value) => !this.#withdraws(value));
    const uncaptured = offered.filter((value) => !this.#give(value, this.#capturing(value, captures)));
    const uncued = uncaptured.filter((value) => !this.#give(value, this.#cued(value)));
    for (const value of uncued) this.#give(value, this.#likeliest(value));
  }

  #give(value: Value, slot: Slot | undefined): boolean {
    if (!slot) return false;
    this.proposal.set(slot, this.#read(value, slot));
    this.#latest = slot.name;
    return true;
  }

  #read(value: Value, slot: Slot): unknown {
    return readingFor(this.exchange, slot, value.readings.get(slot.type) as EntityMatch);
  }

  #fitting(value: Value): Slot[] {
    return this.slots.filter(({ type }) => value.readings.has(type));
  }

  #withdraws(value: Value): boolean {
    const timely = value.readings.has('date') || value.readings.has('time');
    if (!isNegated(value, this.slots) && !(timely && isUnsuitable(value))) return false;
    const { vars } = this.exchange.session;
    this.#withdrawn.push(...this.#fitting(value).filter((slot) => vars[slot.name] === this.#read(value, slot)));
    return true;
  }

  #capturing(value: Value, captures: Captures): Slot | undefined {
    const typed = this.exchange.message.raw.slice(value.start, value.end);
    const open = this.#fitting(value).filter((slot) => !this.proposal.has(slot) && Object.hasOwn(captures, slot.name));
    return open.find(
      ({ name, type }) => captures[name] === value.readings.get(type)?.value || captures[name] === typed,
    );
  }

  #cued(value: Value): Slot | undefined {
    const lengths = new Map(this.#fitting(value).map((slot) => [slot, cueLength(slot, value)]));
    const longest = Math.max(1, ...lengths.values());
    const cued = [...lengths.keys()].filter((slot) => lengths.get(slot) === longest);
    return cued.find((slot) => slot === this.asked) ?? cued.find((slot) => this.#isOpen(slot)) ?? cued[0];
  }

  #likeliest(value: Value): Slot | undefined {
    // Read as a date or time even though none was asked for, the 7 of "at 7" is no count.
    const timely = ['date', 'time'].some((type) => value.readings.has(type) && type !== this.asked?.type);
    const fitting = this.#fitting(value).filter(({ type }) => !timely || type !== 'number');
    const open = fitting.filter((slot) => this.#isOpen(slot));
    const taken = fitting.filter((slot) => !open.includes(slot));
    const corrected = taken.find(({ name }) => name === this.#latest) ?? taken.at(-1);
    return (
      fitting.find((slot) => this.#withdrawn.includes(slot) && !this.proposal.has(slot)) ??
      (denies(value) ? corrected : undefined) ??
      open.find((slot) => slot === this.asked) ??
      (revises(value) ? corrected : undefined) ??
      open.find((slot) => isWanted(this.exchange, slot)) ??
      open[0]
    );
  }

  #isOpen(slot: Slot): boolean {
    return !this.proposal.has(slot) && !isFilled(this.exchange, slot);
  }
}

/** What the message offers for a form. `captures` are those of the response that opened it, if one just did. */
export function propose(exchange: Exchange, slots: readonly Slot[], asked?: Slot, captures: Captures = {}): Proposal {
  const pressed = asked?.type === 'boolean' ? pressedButton(exchange, asked) : undefined;
  if (asked && pressed !== undefined) return new Map([[asked, pressed]]);
  const captured = slots.filter(({ name }) => Object.hasOwn(captures, name));
  const values = valuesIn(exchange, slots, asked ? [asked] : captured);
  const dealer = new Dealer(exchange, slots, asked);
  dealer.deal(values, captures);
  const { proposal } = dealer;
  const corrects = overwrites(exchange, proposal);
  const text = exchange.message.raw;
  if (asked?.type === FREE_TEXT && !(corrects && onlyCorrects(values, slots))) {
    const whole = text.slice(Math.max(0, afterCue(asked, text))).trim();
    return new Map(whole === '' ? [] : [[asked, whole]]);
  }
  // The "no" of "No, to Oslo" belongs to the correction, and "yes, but to Oslo" has yet to see its result.
  const unsettled =
    asked &&
    (proposal.get(asked) === false || values.some((value) => value.readings.has('boolean') && qualifies(value)));
  if (unsettled && corrects) proposal.delete(asked);
  for (const slot of slots.filter(({ type }) => type === FREE_TEXT)) {
    const value = captured.includes(slot) ? String(captures[slot.name]) : cuedText(slot, text, values, slots);
    if (value && (captured.includes(slot) || !isFilled(exchange, slot))) proposal.set(slot, value);
  }
  return proposal;
}

/** The text after the slot's cue, up to the next punctuation or value. */
function cuedText(slot: Slot, text: string, values: readonly Value[], slots: readonly Slot[]): string {
  const start = afterCue(slot, text);
  if (start < 0) return '';
  const next = values.find((value) => value.start >= start)?.start;
  const [clause = '', ...more] = text.slice(start, next).split(/[,;!?]|\.$/);
  return next === undefined || more.length > 0 ? clause.trim() : withoutLink(clause, slots);
}
