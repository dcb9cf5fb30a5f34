import type { Read } from '../reading/lexicon.js';
import { standsAlone } from '../reading/neighbours.js';
import { MOST_READ, type Stretch, type Text } from './text.js';
import { HOUR } from './vocabulary.js';

export interface Length extends Stretch {
  /** NaN if it holds months or years. */
  readonly seconds: number;
  /** The seconds in its last and smallest unit. */
  readonly unit: number;
  /** Whether it may well be something else, as "5m" and "a second" may. */
  readonly doubtful: boolean;
}

/** Seconds. More would lead off the calendar. */
export const LONGEST = 1e11;

/** "half", "a quarter", "three quarters", "1/2". */
export function fractionAt(text: Text, at: number): Read<number> | undefined {
  const below = text.digits(at) && text.digitsAfter('/', at + 1);
  if (below)
    return Number(text.digits(at)) < Number(below)
      ? { value: Number(text.digits(at)) / Number(below), next: at + 3 }
      : undefined;
  const count = text.count(at);
  const fraction = text.words.fractions.at(text.tokens, count?.next ?? at);
  if (!fraction || text.tokens[fraction.next - 1]?.kind === 'mark') return count ? undefined : fraction;
  const value = (count?.value ?? 1) * fraction.value;
  return value < 1 ? { value, next: fraction.next } : undefined;
}

/** "2", "1.5", "half", "two and a half", "一个半". */
function amountAt(text: Text, at: number): Read<number> | undefined {
  const fraction = fractionAt(text, at);
  const whole = text.count(at);
  if (fraction || !whole) return fraction;
  const decimals = text.digits(at) && text.digitsAfter('.,', whole.next);
  // Three digits may as well be thousands, which only English always parts with a comma.
  if (decimals.length === 3 && text.glued(whole.next) === (text.words.inEnglish ? ',' : '.'))
    return { value: Number(text.digits(at) + decimals), next: at + 3 };
  if (decimals) return { value: Number(`${whole.value}.${decimals}`), next: at + 3 };
  const rest = fractionAt(text, text.skip(text.words.and, text.skip(text.words.beforeUnit, whole.next)));
  return rest ? { value: whole.value + rest.value, next: rest.next } : whole;
}

/** A length with a name of its own, counted or not: "полчаса", "drie kwartier". */
function namedAt(text: Text, from: number): Length | undefined {
  const count = text.count(from);
  const counted = count && text.words.lengths.at(text.tokens, text.skip(text.words.beforeUnit, count.next));
  const named = counted ?? text.words.lengths.at(text.tokens, from);
  if (!named) return undefined;
  const size = named.value * 60;
  const seconds = size * (counted ? count.value : 1);
  return { from, next: named.next, seconds, unit: named.value < 1440 ? Math.min(size, HOUR) : size, doubtful: false };
}

/** One amount with its unit. */
function termAt(text: Text, from: number): Length | undefined {
  const { tokens, words } = text;
  const amount = amountAt(text, from);
  if (!amount) return namedAt(text, from);
  const sixtieths = text.digitsAfter(':', amount.next);
  const end = amount.next + (sixtieths ? 2 : text.glued(amount.next) === '-' ? 1 : 0);
  const word = words.units.at(tokens, end) ?? words.units.at(tokens, text.skip(words.beforeUnit, end));
  const unit = word ?? (text.digits(end - 1) ? words.letters.at(tokens, end) : undefined);
  if (!unit) return namedAt(text, from);
  // "The twenty second" is an ordinal.
  if (unit.value === 1 && !text.digits(from) && words.numerals.ordinal(tokens, from)?.next === unit.next)
    return undefined;
  const doubtful = !word || (unit.value === 1 && amount.value === 1 && !text.digits(from));
  const seconds = (amount.value + Number(sixtieths) / 60) * unit.value;
  return { from, next: unit.next, seconds, unit: unit.value, doubtful };
}

/** The longest length of time that starts here: "2 hours and 10 minutes", "an hour and a half", "1h30". */
export function lengthAt(text: Text, from: number): Length | undefined {
  let length = termAt(text, from);
  while (length) {
    const { next, seconds, unit }: Length = length;
    const at = text.skip(text.words.and, text.glued(next) === ',' ? next + 1 : next);
    const term = termAt(text, at);
    if (term && (term.unit < unit || Number.isNaN(unit) !== Number.isNaN(term.unit))) {
      length = { ...term, from, seconds: seconds + term.seconds, doubtful: false };
      // Nothing is left to learn of a length that has no value, and a list of them may be long.
      if (Number.isNaN(term.unit)) break;
      continue;
    }
    if (term) break;
    const fraction = at > next || text.glued(at) ? fractionAt(text, at) : undefined;
    if (fraction) return { ...length, next: fraction.next, seconds: seconds + fraction.value * unit };
    const rest = unit === HOUR || unit === 60 ? text.number(at) : undefined;
    const sixtieths = rest && rest.value >= 5 && rest.value < 60 && text.glued(next) !== ',';
    if (sixtieths && (text.glued(at) || text.isFree(rest.next) || text.has(text.words.closesShift, rest.next)))
      return { ...length, next: rest.next, seconds: seconds + (rest.value * unit) / 60 };
    break;
  }
  return length;
}

/** Whether a number just before makes it a range or a rate: "2 or 3 hours", "$5 an hour". */
function followsNumber(text: Text, from: number): boolean {
  const joint = text.skipBack(text.words.alternatives, from);
  const before = text.number(joint - 1);
  if (!before) return false;
  // The first number of "for 4 2 hours" counts something else.
  return joint < from || !text.digits(from) || text.digits(from).length === 3;
}

/** The lengths of time that nothing beside them puts in doubt. */
export function lengthsIn(text: Text): Length[] {
  const found: Length[] = [];
  for (let at = 0; at < text.tokens.length && found.length < MOST_READ;) {
    const length = !text.mayOpen(at) || text.continues(at) ? undefined : lengthAt(text, at);
    const signed = text.glued(at) && /^[-.]$/.test(text.tokens[at - 1]?.text ?? '') && !text.glued(at - 1);
    if (length && length.seconds < LONGEST && !signed && !followsNumber(text, at)) {
      if (standsAlone(text.tokens, at, length.next, text.words.aroundLength)) found.push(length);
    }
    at = length?.next ?? text.number(at)?.next ?? at + 1;
  }
  return found;
}
