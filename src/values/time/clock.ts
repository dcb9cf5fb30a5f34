// The grammar of one time of day. Whether its place in the message bears it out is for find.ts to say.
import type { DayPart } from '../../languages/parts/clock.js';
import type { Read } from '../reading/lexicon.js';
import { fractionAt, lengthAt } from './length.js';
import type { Stretch, Text } from './text.js';
import { HOUR } from './vocabulary.js';

export interface Clock extends Stretch {
  from: number;
  next: number;
  hour: number;
  /** Added to the hour. Below zero in "quarter to six", and 60 or more only in what is no time. */
  minutes: number;
  /** Minutes added once the half of the day is known: -60 in "an hour before 3pm". */
  shift: number;
  part?: DayPart;
  /** Whether the part is "am" or "pm" itself, which speaks of the hour that is named. */
  meridiem?: boolean;
  /** Whether it is on the 24-hour clock whatever its hour: "07:30", "noon". */
  exact?: boolean;
  /** A `sure` one is a time by its form alone. A `bare` one is only a number, and a `loose` one is between: "7.30". */
  form: 'sure' | 'loose' | 'bare';
  /** Whether it could be a length of time: "2 heures". */
  mayLast?: boolean;
}

/** "7", "seven", "7:30", "1930", "noon". */
function hourAt(text: Text, from: number): Clock | undefined {
  const number = text.number(from);
  const start = { from, minutes: 0, shift: 0 };
  const twelve = number?.value === 12 ? text.words.named.at(text.tokens, number.next) : undefined;
  const named = twelve ?? text.words.named.at(text.tokens, from);
  if (named) {
    const [hour, minutes] = [Math.floor(named.value), (named.value % 1) * 60];
    return { ...start, next: named.next, hour, minutes, exact: minutes === 0, form: 'sure' };
  }
  // "A dozen" is a number, and no hour.
  if (!number || (number.next > from + 1 && text.has(text.words.numbers, from))) return undefined;
  const digits = text.digits(from);
  const clock: Clock = {
    ...start,
    next: number.next,
    hour: number.value,
    exact: digits[0] === '0' || number.value === 0,
    form: 'bare',
  };
  if (digits.length > 4) return undefined;
  if (digits.length > 2 || (number.value > 1200 && number.value % 100 === 0))
    return { ...clock, hour: Math.floor(number.value / 100), minutes: number.value % 100 };
  const minutes = digits && text.digitsAfter(':.', clock.next);
  if (minutes.length !== 2) return clock;
  const colon = text.glued(clock.next) === ':';
  const seconds = colon ? text.digitsAfter(':', from + 3) : '';
  const next = from + (seconds ? (text.digitsAfter('.', from + 5) ? 7 : 5) : 3);
  const past = Number(seconds) < 60 ? Number(minutes) + Number(seconds) / 60 : 60;
  return { ...clock, next, minutes: past, form: colon ? 'sure' : 'loose' };
}

function takeMark(text: Text, clock: Clock): boolean {
  const mark = text.words.marks.at(text.tokens, clock.next);
  const unit = text.words.units.at(text.tokens, clock.next);
  if (!mark || (unit && unit.next > mark.next)) return false;
  if (mark.value === 'formal') {
    const withMinutes =
      text.glued(mark.next) && text.digits(mark.next).length === 2 && !text.has(text.words.letters, mark.next + 1);
    if (!withMinutes && !clock.exact && clock.form !== 'sure' && (clock.hour <= 12 || clock.hour > 23)) return false;
    if (withMinutes || text.digits(clock.from).length === 4) clock.form = 'sure';
    else if (clock.form === 'bare') clock.form = 'loose';
  } else clock.form = 'sure';
  clock.mayLast = !!unit;
  clock.next = mark.next;
  return true;
}

function takeMeridiem(text: Text, clock: Clock): void {
  const at = text.glued(clock.next) === '.' && text.glued(clock.next + 1) ? clock.next + 1 : clock.next;
  const letter = clock.form === 'sure' || text.words.inEnglish ? text.glued(at) : '';
  const short = letter === 'p' || (letter === 'a' && clock.form === 'sure');
  const found =
    text.words.meridiems.at(text.tokens, at) ??
    (short ? ({ value: letter === 'p' ? 'pm' : 'am', next: at + 1 } as const) : undefined);
  if (!found || clock.meridiem) return;
  if (text.words.amIsAWord && text.tokens[at]?.text === 'am' && !text.glued(at) && text.tokens[found.next]) return;
  const dotted = text.glued(at + 1) === '.' && found.next === at + 3 && text.glued(found.next) === '.';
  Object.assign(clock, {
    part: found.value,
    meridiem: true,
    form: 'sure',
    mayLast: false,
    next: found.next + Number(dotted),
  });
}

/** Minutes with their unit if they have one: "05", "oh five", "20分". */
function minutesAt(text: Text, at: number): (Read<number> & { padded: boolean; unit: boolean }) | undefined {
  const start = text.skip(text.words.zero, at);
  const number = text.number(start) ?? text.count(start);
  if (!number || text.digitsAfter(':./', number.next)) return undefined;
  const unit = text.words.units.at(text.tokens, number.next);
  if (unit && unit.value !== 60 && !text.has(text.words.marks, number.next)) return undefined;
  const padded = start > at || text.digits(at).length === 2;
  if (unit?.value === 60) return { value: number.value, next: unit.next, padded, unit: true };
  return text.number(start) && { ...number, padded, unit: false };
}

/** "y media", "moins dix", "Uhr 12", "forty-five". */
function takeMinutes(text: Text, clock: Clock, marked: boolean): void {
  const { tokens, words } = text;
  const sign = words.afterHour.at(tokens, clock.next);
  const hyphen = text.glued(clock.next) === '-' && !text.digits(clock.from);
  const at = sign?.next ?? clock.next + Number(hyphen);
  const take = (minutes: number, next: number, form: Clock['form']): void => {
    Object.assign(clock, { minutes: minutes * (sign?.value ?? 1), next, form: clock.form === 'sure' ? 'sure' : form });
  };
  const fraction = sign || (marked && text.glued(at)) ? fractionAt(text, at) : undefined;
  if (fraction) return take(fraction.value * 60, fraction.next, 'loose');
  const minutes = minutesAt(text, at);
  if (!minutes || (!minutes.unit && text.has(words.counted, minutes.next))) return;
  const { value, next, padded, unit } = minutes;
  if (unit && (marked || sign)) return take(value, next, 'loose');
  // The 10 of "entre las 8 y 10" and of "8h 10h" is another hour.
  if (
    sign &&
    text.has(words.and, clock.next) &&
    text.follows(words.from, clock.from) &&
    value <= 12 &&
    !text.follows(words.at, clock.from)
  )
    return;
  if (unit || (marked && text.has(words.marks, next)) || (!sign && !padded && value < 10)) return;
  const closed = [words.meridiems, words.closers, words.marks].some((lexicon) => text.has(lexicon, next));
  if (marked && text.glued(at)) return take(value, next, 'sure');
  if (value > 59 || (clock.meridiem && !sign)) return;
  if (closed || text.isFree(next) || (value >= 10 && value % 5 === 0)) return take(value, next, 'loose');
  // Minutes or a count: there is no telling.
  if (value >= 10) take(60, next, 'loose');
}

/** An hour with all that follows it. */
function faceAt(text: Text, from: number): Clock | undefined {
  const { tokens, words } = text;
  const lead = words.parts.at(tokens, from);
  const led = lead && !text.continues(lead.next) ? hourAt(text, lead.next) : undefined;
  const clock = led && (led.form === 'sure' || text.has(words.marks, led.next)) ? led : hourAt(text, from);
  if (!clock) return undefined;
  const whole = clock.minutes === 0 && !text.digitsAfter(':.', clock.from + 1) && text.digits(clock.from).length < 3;
  const named = clock.form === 'sure' && whole;
  const marked = takeMark(text, clock) || named;
  takeMeridiem(text, clock);
  if (whole) takeMinutes(text, clock, marked);
  const seconds = clock.minutes > 0 && marked && text.number(clock.next);
  const unit = seconds && words.units.at(tokens, seconds.next);
  if (unit && unit.value === 1) clock.next = unit.next;
  if (!marked) takeMark(text, clock);
  const close = (): void => {
    if (text.has(words.closers, clock.next))
      Object.assign(clock, { next: text.skip(words.closers, clock.next), form: 'sure', mayLast: false });
  };
  close();
  takeMeridiem(text, clock);
  const part = words.parts.at(tokens, clock.next);
  // In "3点下午4点" the part leads the next time.
  if (part && !(text.glued(part.next) && text.number(part.next))) {
    Object.assign(clock, { part: clock.part ?? part.value, next: part.next, form: 'sure', mayLast: false });
  }
  close();
  return clock === led ? { ...clock, from, part: clock.part ?? lead?.value } : clock;
}

/** "halb acht", "half nine", or a plain hour. */
function shiftedAt(text: Text, from: number): Clock | undefined {
  const shift = text.words.shifts.at(text.tokens, from);
  const clock = shift && faceAt(text, shift.next);
  if (!clock || clock.minutes !== 0 || clock.hour > 12) return faceAt(text, from);
  if (clock.form === 'bare' && (text.has(text.words.units, clock.next) || text.has(text.words.counted, clock.next)))
    return undefined;
  // "Half een" is a time, but not in "half een pizza".
  return { ...clock, from, minutes: shift.value, form: clock.form === 'bare' && clock.hour === 1 ? 'loose' : 'sure' };
}

/** "ten past six", "an hour before 3pm", "без десяти восемь". */
function countedAt(text: Text, from: number): Clock | undefined {
  const { tokens, words } = text;
  const opening = words.afterHour.at(tokens, from);
  const minus = opening?.value === -1 ? opening : undefined;
  const at = minus?.next ?? from;
  const length = lengthAt(text, at);
  const fraction = length ? undefined : fractionAt(text, at);
  const amount = length ?? fraction ?? (minus ? text.count(at) : text.number(at));
  const way =
    amount &&
    (minus
      ? { value: -1, next: amount.next }
      : words.beforeHour.at(tokens, amount.next + Number(text.glued(amount.next) === '-')));
  if (!amount || !way) return undefined;
  const hour = way.next + Number(text.glued(way.next) === '-');
  const clock = shiftedAt(text, hour) ?? shiftedAt(text, text.skip(words.about, hour));
  if (!clock || (clock.form === 'bare' && (text.has(words.counted, clock.next) || text.has(words.units, clock.next))))
    return undefined;
  const size = 'seconds' in amount ? amount.seconds / 60 : amount.value * (fraction ? 60 : 1);
  const mayRange = text.has(words.until, amount.next);
  if (length && (mayRange ? length.unit >= HOUR : !(size < 1440))) return undefined;
  // In "19 uur voor 4" the first is the time.
  if (length && clock.form === 'bare' && text.has(words.marks, length.next - 1)) return undefined;
  if (length && size >= 60) return { ...clock, from, shift: size * way.value, form: 'sure', mayLast: false };
  let form: Clock['form'] = 'sure';
  if (!length && !fraction) {
    const counts = text.follows(words.counts, from);
    const round = size % 5 === 0 && size < 30;
    if (size > 59 || clock.minutes > 0 || (way.value < 0 && !round) || (mayRange && text.follows(words.from, from)))
      return undefined;
    // "For 4 after 7" has a count, and "5 to 7" is a range.
    if (counts && (!round || way.value < 0 || text.has(words.at, amount.next))) return undefined;
    if (mayRange && text.digits(from) && size < clock.hour) return undefined;
    if (way.value < 0 && clock.form === 'bare') form = 'loose';
  }
  const minutes = clock.minutes + size * way.value;
  const placed = clock.minutes > 0 ? { shift: size * way.value } : { minutes };
  return { ...clock, ...placed, from, form, mayLast: false };
}

export function clockAt(text: Text, from: number): Clock | undefined {
  return !text.mayOpen(from) || text.continues(from) ? undefined : (countedAt(text, from) ?? shiftedAt(text, from));
}
