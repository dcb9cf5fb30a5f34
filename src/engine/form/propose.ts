import { FREE_TEXT } from '../../values/entity.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import type { Captures } from '../types.js';
import { pressedButton } from './buttons.js';
import { splitItems, afterCue, onlyCorrects, withoutLink } from './cues.js';
import { Dealer } from './dealer.js';
import { bareAnswer } from './open.js';
import { isFilled, type Proposal } from './proposal.js';
import { valuesIn, type Value } from './values.js';

export const overwrites = (exchange: Exchange, proposal: Proposal): boolean =>
  [...proposal.keys()].some((slot) => isFilled(exchange, slot));

/** What the message offers for a form. `captures` are those of the response that opened it, if one just did. */
export function propose(exchange: Exchange, slots: readonly Slot[], asked?: Slot, captures: Captures = {}): Proposal {
  const pressed = asked?.type === 'boolean' ? pressedButton(exchange, asked) : undefined;
  if (asked && pressed !== undefined) return new Map([[asked, pressed]]);
  // A tagger's captures are dealt as marks, which know their place. A pattern's are surer than any mark.
  const learned = exchange.choices.at(-1)?.lesson ? (exchange.marks ?? []) : [];
  const captured = slots.filter(
    ({ name }) => Object.hasOwn(captures, name) && !learned.some(({ slot }) => slot === name),
  );
  const values = valuesIn(exchange, slots, asked ? [asked] : captured);
  const dealer = new Dealer(exchange, slots, asked);
  dealer.deal(values, captures);
  const { proposal } = dealer;
  const corrects = overwrites(exchange, proposal);
  const text = exchange.message.raw;
  // A text slot with examples of its own leaves it to the tagger, where that finds anything.
  const tagged =
    asked && (proposal.has(asked) || (asked.examples.length > 0 && proposal.size > 0 && !!exchange.marks?.length));
  if (asked?.type === FREE_TEXT && !tagged && !(corrects && onlyCorrects(values, slots))) {
    const whole = text.slice(Math.max(0, afterCue(asked, text))).trim();
    return new Map(whole === '' ? [] : [[asked, asked.many ? splitItems(whole) : whole]]);
  }
  const bare = asked?.open && values.length === 0 && bareAnswer(exchange);
  if (bare) proposal.set(asked, asked.many ? splitItems(bare) : bare);
  // The "no" of "No, to Oslo" belongs to the correction.
  if (asked && corrects && proposal.get(asked) === false) proposal.delete(asked);
  for (const slot of slots.filter((one) => one.type === FREE_TEXT && (captured.includes(one) || !proposal.has(one)))) {
    const value = captured.includes(slot) ? String(captures[slot.name]) : cuedText(slot, text, values, slots);
    if (value && (captured.includes(slot) || !isFilled(exchange, slot)))
      proposal.set(slot, slot.many ? splitItems(value) : value);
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
