import type { Message } from '../../match/message.js';
import type { EntityContext, EntityFinder } from '../entity.js';
import type { Span } from '../plain-text.js';
import { tokensIn } from '../reading/message-tokens.js';
import type { Token } from '../reading/tokens.js';
import { fractionAt, wholes } from './fractions.js';
import { isArticle, isNumber, runTogether } from './look-alikes.js';
import { tidy } from './quantity.js';
import { calendarIn, isSafe, masked, matchOf, quantitiesIn, type Placed } from './scan.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** In tokens. */
const SHORT_MESSAGE = 200;

/** Case matters, as "5m" is metres or minutes. */
const LETTER_SCALES = new Map(Object.entries({ M: 1e6, MM: 1e6, b: 1e9, B: 1e9 }));

/** "2M" and "1.2b", but not the seat "12B". */
function withLetterScale(raw: string, tokens: readonly Token[], number: Placed): Placed {
  const after = tokens[number.next];
  const scale =
    after && tokens[number.next - 1]!.kind === 'digits' && LETTER_SCALES.get(raw.slice(after.start, after.end));
  if (!scale || (after.text === 'b' && Number.isInteger(number.value))) return number;
  return { ...number, value: tidy(number.value * scale), next: number.next + 1 };
}

/** "two kilos and a half", "两个半". */
export function withLateHalf(
  v: Vocabulary,
  tokens: readonly Token[],
  number: Placed,
  unitEnd = number.next + 1,
): Placed {
  const at = v.plus.at(tokens, unitEnd)?.next ?? (v.words.needsCounter ? unitEnd : undefined);
  if (at === undefined || tokens[number.next]?.kind !== 'word' || !Number.isInteger(number.value) || number.value <= 0)
    return number;
  const half = fractionAt(v, tokens, at, wholes(v, tokens, at), true);
  if (half?.value !== 0.5 || (!v.words.needsCounter && tokens[half.next]?.kind === 'word')) return number;
  return { ...number, value: number.value + 0.5, next: half.next };
}

function numbersAmong(v: Vocabulary, raw: string, tokens: readonly Token[], quantities: readonly Placed[]): Placed[] {
  const found: Placed[] = [];
  quantities.forEach((quantity, at) => {
    if (
      quantity.from < (found.at(-1)?.next ?? 0) ||
      runTogether(v, tokens, quantities[at - 1], quantity) ||
      runTogether(v, tokens, quantity, quantities[at + 1])
    )
      return;
    const number = withLetterScale(raw, tokens, quantity);
    if (isSafe(number.value) && isNumber(v, tokens, number)) found.push(withLateHalf(v, tokens, number));
  });
  return found;
}

/** The message's numbers, as places among `tokensIn(message)`. */
export function numbersIn(message: Message, context: EntityContext): Placed[] {
  const v = vocabularyOf(context.language);
  const tokens = tokensIn(message);
  const quantities = quantitiesIn(v, tokens);
  const plain = numbersAmong(v, message.raw, tokens, quantities);
  // A phrase says itself what its numbers are for: the 5 of "in {minutes:number} minutes" is no part of a time.
  const inPhrase = context.inPhrase ? plain.filter((number) => !isArticle(v, tokens, number)) : [];
  if (inPhrase.length > 0 && plain.length === quantities.length && tokens[0]!.text !== '-') return inPhrase;
  // A date or time beside a number can hide it, as in "2026-05-03 4 people", but that is not worth a long search.
  const mayHide =
    tokens.length <= SHORT_MESSAGE &&
    tokens.some(({ kind }, at) => kind === 'digits' || v.numerals.pieces.at(tokens, at));
  if (plain.length === 0 && !mayHide) return [];
  const [first] = plain;
  if (context.asked && first?.from === 0 && first.next === tokens.length) return plain;
  // A dash with a space after it is a sign only where it cannot be a bullet.
  if (first?.from === 1 && first.next === tokens.length && tokens[0]!.text === '-')
    return [{ ...first, from: 0, value: 0 - first.value }];

  const { dates, times } = calendarIn(message, context);
  const spans = plain.filter(({ from, next }) => next - from > 1).map((number) => matchOf(tokens, number));
  // The "1/4" of "2 1/4" is no date.
  const inNumber = ({ start, end }: Span): boolean =>
    spans.some((span) => span.start <= start && end <= span.end && span.end - span.start > end - start);
  const taken = [...dates, ...times].filter((span) => !inNumber(span));
  const rest = taken.length > 0 ? masked(tokens, taken) : tokens;
  const all = taken.length > 0 ? numbersAmong(v, message.raw, rest, quantitiesIn(v, rest)) : plain;
  const firm = all.filter((number) => !isArticle(v, rest, number));
  const hidden = inPhrase.filter(({ from, next }) => !firm.some((other) => other.from < next && from < other.next));
  if (hidden.length > 0) return [...firm, ...hidden].sort((a, b) => a.from - b.from);
  if (firm.length > 0 || !context.asked) return firm;

  // "Solo una vaca", and the 7 of "at 7", are numbers only when one is wanted and there is no other.
  const isHour = ({ from, next }: Placed): boolean =>
    next === from + 1 &&
    times.some(({ start, end }) => end === tokens[from]!.end && start >= (tokens[from - 1]?.start ?? 0));
  return [
    ...all.filter(({ from }) => v.counting.before(tokens, from) ?? (from === 0 && tokens.length === 2)),
    ...(plain.length === 1 ? plain.filter(isHour) : []),
  ];
}

export const find: EntityFinder = (message, context) =>
  numbersIn(message, context).map((number) => matchOf(tokensIn(message), number));
