import { languageOf } from '../../languages/index.js';
import type { EntityMatch } from '../../match/value.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import type { Captures } from '../types.js';
import { readingFor } from './bounds.js';
import { countsPeople, isMeantFor, isNamedBy } from './counted.js';
import {
  offersChoice,
  makesRange,
  isTakenBack,
  continuesList,
  cueLength,
  denies,
  followsNo,
  isNegated,
  isUnsuitable,
  revises,
} from './cues.js';
import { isFilled, isWanted, type Proposal } from './proposal.js';
import type { Value } from './values.js';

/** Decides which slot each value of a message belongs to. One value never goes to two. */
export class Dealer {
  readonly proposal: Proposal = new Map();
  /** Slots whose value the message takes back, as in "not Oslo". */
  readonly #withdrawn: Slot[] = [];
  readonly #owners = new Map<Value, Slot>();
  #latest: string | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly slots: readonly Slot[],
    private readonly asked: Slot | undefined,
  ) {
    this.#latest = exchange.dialogue.frame?.latest;
  }

  /** The surest claims go first: a capture named after a slot, a cue, a tagger's mark, then the question at hand. */
  deal(values: readonly Value[], captures: Captures): void {
    let turnedDown = false;
    let left = values.filter((value) => !(turnedDown = this.#withdraws(value, turnedDown)));
    const ways = [
      (value: Value) => this.#capturing(value, captures),
      (value: Value) => this.#cued(value),
      (value: Value) =>
        value.claim && (value.claim.many || !this.proposal.has(value.claim) || revises(value))
          ? value.claim
          : undefined,
      (value: Value) => (value.claim ? undefined : this.#likeliest(value)),
    ];
    for (const way of ways) left = left.filter((value) => !this.#give(value, way(value)));
    this.#dropUndecided(values, left);
    // "Not Friday", with no other day, empties the slot.
    for (const slot of this.#withdrawn) if (!slot.many && !this.proposal.has(slot)) this.proposal.set(slot, undefined);
    for (const slot of this.slots.filter((one) => one.many && this.proposal.has(one))) {
      this.proposal.set(
        slot,
        values.filter((value) => this.#owners.get(value) === slot).map((value) => this.#read(value, slot)),
      );
    }
  }

  #give(value: Value, slot: Slot | undefined): boolean {
    if (!slot) return false;
    this.proposal.set(slot, this.#read(value, slot));
    this.#owners.set(value, slot);
    this.#latest = slot.name;
    return true;
  }

  /** "Monday or Tuesday" is no answer to one question. */
  #dropUndecided(values: readonly Value[], left: readonly Value[]): void {
    values.slice(1).forEach((second, at) => {
      const first = values[at]!;
      const slot = this.#owners.get(first) ?? this.#owners.get(second);
      if (!slot || slot.many || !(left.includes(first) || left.includes(second))) return;
      const differ =
        [first, second].every((value) => value.readings.has(slot.type)) &&
        this.#read(first, slot) !== this.#read(second, slot);
      const between = this.exchange.message.raw.slice(first.end, second.start);
      // A stay or a meeting has a start, but "4 to 6" people is no number.
      const hasStart = slot.type === 'date' || slot.type === 'time';
      if (differ && (offersChoice(between) || (!hasStart && makesRange(between)))) this.proposal.delete(slot);
    });
  }

  #read(value: Value, slot: Slot): unknown {
    return readingFor(this.exchange, slot, value.readings.get(slot.type) as EntityMatch);
  }

  #fitting({ readings }: Value): Slot[] {
    const words = languageOf(this.exchange.services.model.language).counts;
    const isParty = words && 'party' in (readings.get('number') ?? {});
    return this.slots.filter((slot) => readings.has(slot.type) && (!isParty || countsPeople(slot, words)));
  }

  /** `afterOne` says that the value before was turned down, as onion is in "without onion or olives". */
  #withdraws(value: Value, afterOne: boolean): boolean {
    if (value.readings.has('boolean')) return false;
    const { vars } = this.exchange.session;
    const fitting = this.#fitting(value);
    const held = fitting.filter((slot) => [vars[slot.name]].flat().includes(this.#read(value, slot)));
    const timely = value.readings.has('date') || value.readings.has('time');
    // "No Oslo" may be a correction typed in haste, if there is another city to correct.
    const corrects = held.length === 0 && fitting.some((slot) => !slot.many && isFilled(this.exchange, slot));
    const isThing = [...value.readings.keys()].some((type) => this.exchange.services.model.entities.has(type));
    const turnedDown =
      isNegated(value, this.slots) ||
      isTakenBack(value) ||
      (timely && isUnsuitable(value)) ||
      (isThing && followsNo(value) && !corrects) ||
      (afterOne && continuesList(value));
    if (turnedDown) this.#withdrawn.push(...held);
    return turnedDown;
  }

  #capturing(value: Value, captures: Captures): Slot | undefined {
    const typed = this.exchange.message.raw.slice(value.start, value.end);
    const open = this.#fitting(value).filter((slot) => !this.proposal.has(slot) && Object.hasOwn(captures, slot.name));
    return open.find(
      ({ name, type }) => captures[name] === value.readings.get(type)?.value || captures[name] === typed,
    );
  }

  #cued(value: Value): Slot | undefined {
    const lengthOf = (slot: Slot): number =>
      cueLength(slot, value) || Number(slot.type === 'number' && isNamedBy(slot, value.after[0]));
    const lengths = new Map(this.#fitting(value).map((slot) => [slot, lengthOf(slot)]));
    const longest = Math.max(1, ...lengths.values());
    const cued = [...lengths.keys()].filter((slot) => lengths.get(slot) === longest);
    return cued.find((slot) => slot === this.asked) ?? cued.find((slot) => this.#isOpen(slot)) ?? cued[0];
  }

  #likeliest(value: Value): Slot | undefined {
    // Read as a date or time even though none was asked for, the 7 of "at 7" is no count.
    const timely = ['date', 'time'].some((type) => value.readings.has(type) && type !== this.asked?.type);
    const fitting = this.#fitting(value).filter(
      (slot) => slot.type !== 'number' || (!timely && this.#isMeantFor(slot, value)),
    );
    const open = fitting.filter((slot) => this.#isOpen(slot));
    const taken = fitting.filter((slot) => !open.includes(slot));
    const corrected = taken.find(({ name }) => name === this.#latest) ?? taken.at(-1);
    return (
      fitting.find((slot) => this.#withdrawn.includes(slot) && !this.proposal.has(slot)) ??
      (denies(value) ? corrected : undefined) ??
      open.find((slot) => slot === this.asked) ??
      (revises(value) ? corrected : undefined) ??
      open.find((slot) => isWanted(this.exchange, slot)) ??
      open[0] ??
      fitting.find((slot) => slot.many)
    );
  }

  #isMeantFor(slot: Slot, value: Value): boolean {
    const { dialogue, services } = this.exchange;
    if ('party' in value.readings.get('number')!) return true;
    // Asked when, "for 12" may well be the hour.
    if (this.asked?.type === 'time' && value.rest.length === 0 && !denies(value) && !revises(value)) return false;
    const role = slot === this.asked ? 'asked' : dialogue.opened && !this.asked ? 'opening' : 'unasked';
    return isMeantFor(slot, value, role, services.model.language);
  }

  #isOpen(slot: Slot): boolean {
    return (slot.many || !this.proposal.has(slot)) && !isFilled(this.exchange, slot);
  }
}
