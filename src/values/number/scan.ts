import type { Message } from '../../match/message.js';
import { datesIn } from '../date/find.js';
import type { EntityContext, EntityMatch } from '../entity.js';
import type { Span } from '../plain-text.js';
import type { Token } from '../reading/tokens.js';
import { timesIn } from '../time/find.js';
import { phoneEnd, runAt } from './figures.js';
import { quantityAt } from './quantity.js';
import type { Vocabulary } from './vocabulary.js';

/** A value in the tokens from `from` up to `next`. */
export interface Placed<Value = number> {
  readonly from: number;
  readonly next: number;
  readonly value: Value;
}

/** No form wants more, and the limit keeps a message of nothing but numbers cheap. */
export const MOST_VALUES = 100;

export const matchOf = (tokens: readonly Token[], { from, next, value }: Placed<unknown>): EntityMatch => ({
  start: tokens[from]!.start,
  end: tokens[next - 1]!.end,
  value,
});

export const isSafe = (value: number): boolean => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

/** All that reads as a number outside idioms and phone numbers, whatever stands beside it. */
export function quantitiesIn(v: Vocabulary, tokens: readonly Token[]): Placed[] {
  const found: Placed[] = [];
  for (let at = 0; at < tokens.length && found.length < MOST_VALUES;) {
    const phone = phoneEnd(tokens, tokens[at]!.text === '+' ? at + 1 : at);
    const read = phone ? undefined : quantityAt(v, tokens, at);
    const idiom = v.idioms.at(tokens, at)?.next ?? 0;
    if (read && read.next > idiom) found.push({ from: at, ...read });
    at = Math.max(phone ?? read?.next ?? runAt(tokens, at)?.next ?? at + 1, idiom);
  }
  return found;
}

/** Where the message has dates and times that need no question to be read as such. */
export function calendarIn(
  message: Message,
  context: EntityContext,
): { dates: readonly Span[]; times: readonly Span[] } {
  const unasked = { ...context, asked: false };
  return { dates: datesIn(message, unasked), times: timesIn(message, unasked) };
}

/** The tokens, with those in the spans turned into marks that nothing reads. */
export function masked(tokens: readonly Token[], spans: readonly Span[]): readonly Token[] {
  const hidden = new Uint8Array(tokens.at(-1)?.end ?? 0);
  for (const { start, end } of spans) hidden.fill(1, start, end);
  return tokens.map((token) => (hidden[token.start] ? { ...token, text: '|', kind: 'mark' } : token));
}
