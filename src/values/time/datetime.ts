import { DAY, instantsAt, MINUTE, wallClock } from '../calendar.js';
import { datesIn } from '../date/find.js';
import type { EntityContext, EntityFinder, EntityMatch } from '../entity.js';
import { leadOf, readingOf, timesOf } from './find.js';
import { WHOLE_DAY } from './half-day.js';
import type { Stretch, Text } from './text.js';

const ZONE_NAME = /^(?:[ecmp][sd]?t|[bijk]st|[cew]es?t|ae[sd]t|mes?z|msk|eastern|central|pacific)$/;
/** The most tokens between a day and its time: "Friday evening, at about 7". */
const LONGEST_GAP = 6;

type Day = Stretch & EntityMatch;

/** The zone written after a time: "Z", "UTC", "+02:00". It has no `name` if we cannot tell which it is, as with "CST". */
function zoneAt(text: Text, { from, next: start }: Stretch): { name?: string; next: number } | undefined {
  const at = text.tokens[start]?.text === '(' ? start + 1 : start;
  const word = text.tokens[at]?.text ?? '';
  const utc = word === 'utc' || word === 'gmt' || text.glued(at) === 'z';
  const sign = utc ? at + 1 : at;
  const hours = text.digitsAfter('+-', sign);
  // Outside an ISO instant, "19:00-20:00" is a range.
  const iso = text.glued(from - 1) === 't';
  if (hours && (utc || iso || text.glued(sign) === '+')) {
    const minutes = text.digitsAfter(':', sign + 2);
    const name = text.glued(sign) + hours + minutes;
    return { name: /^.(?:0?\d|1[0-4])(?:[0-5]\d)?$/.test(name) ? name : undefined, next: sign + (minutes ? 4 : 2) };
  }
  if (utc) return { name: 'UTC', next: at + 1 };
  // "Est" and "et" are French words.
  return ZONE_NAME.test(word) && (text.words.inEnglish || !text.has(text.words.followers, at))
    ? { next: at }
    : undefined;
}

/** Whether only words such as "at" and "on" lie between. */
function adjoins(text: Text, from: number, to: number): boolean {
  const { tokens, words } = text;
  if (to - from > LONGEST_GAP) return false;
  for (let at = from; at < to;) {
    if (text.has(words.joins, at) && !text.has(words.at, at) && tokens[at]!.kind === 'word') return false;
    const links = [words.at, words.about, words.followers, words.counts, words.from];
    const next = Math.max(...links.map((lexicon) => text.skip(lexicon, at)));
    if (next === at && tokens[at]!.kind !== 'mark' && tokens[at]!.text !== 't' && !text.glued(at)) return false;
    at = Math.max(next, at + 1);
  }
  return true;
}

function daysOf(text: Text, dates: readonly EntityMatch[]): Day[] {
  let at = 0;
  const reach = (offset: number): number => {
    while ((text.tokens[at]?.start ?? Infinity) < offset) at++;
    return at;
  };
  return dates.map((date) => ({ ...date, from: reach(date.start), next: reach(date.end) }));
}

/** Whether it speaks of a day that `date` could not read: "next week", "the 31st", "30/2". */
function hintsAtDay(text: Text, times: readonly Stretch[]): boolean {
  const inTime = new Set(times.flatMap(({ from, next }) => Array.from({ length: next - from }, (_, at) => from + at)));
  return text.tokens.some((_, at) => {
    if (inTime.has(at) || text.follows(text.words.hints, at + 1)) return false;
    const dated =
      text.digits(at) && (text.digitsAfter('/.-', at + 1) || /^(?:st|nd|rd|th|er)$/.test(text.glued(at + 1)));
    return !!dated || text.has(text.words.days, at);
  });
}

/** The instants that a time may be on a day, likeliest first. With no day, it is the next time that the clock shows it. */
function instantsOf(readings: readonly number[], day: Day | undefined, { now, timezone }: EntityContext): number[] {
  const on = (midnight: number, minutes: number) => instantsAt(midnight + Math.round(minutes * MINUTE), timezone);
  const today = Math.floor(Number(wallClock(now, timezone)) / DAY) * DAY;
  const ahead = (instant: number): boolean => instant > now - MINUTE;
  if (!day) {
    const around = (days: number[]) =>
      days.flatMap((n) => readings.flatMap((time) => on(today + n * DAY, time % WHOLE_DAY)));
    const near = around([0, 1]);
    return [
      ...near.filter(ahead).slice(0, readings.length),
      ...near.filter((instant) => !ahead(instant)),
      ...around([-1]),
    ];
  }
  const days = [day.value, ...(day.others ?? [])].map((date) => Date.parse(String(date)));
  const [first = [], ...rest] = days.map((midnight) => readings.flatMap((time) => on(midnight, time)));
  if (first.length === 0 || days[0] !== today) return first.length === 0 ? [] : [...first, ...rest.flat()];
  // On a Wednesday at noon, "today at 8" is this evening and "Wednesday at 8am" is next week.
  const nextWeek = days.includes(today - 7 * DAY) ? readings.flatMap((time) => on(today + 7 * DAY, time)) : [];
  return [...first.filter(ahead), ...nextWeek, ...first.filter((instant) => !ahead(instant)), ...rest.flat()];
}

export const find: EntityFinder = (message, context) => {
  const reading = readingOf(message, context.language);
  const { text } = reading;
  const firm = timesOf(reading, false);
  if (firm.length === 0 && !context.asked) return [];
  const days = daysOf(text, datesIn(message, context));
  // A bare number is an hour only beside a day, and not within it.
  const outside = (time: Stretch): boolean => days.every(({ from, next }) => next <= time.from || from >= time.next);
  const times =
    firm.length > 0
      ? firm
      : timesOf(reading, true).filter((time) => 'seconds' in time || (days.length > 0 && outside(time)));
  const unread = days.length === 0 && hintsAtDay(text, times);
  const found: EntityMatch[] = [];
  let end = 0;
  let last: Day | undefined;
  let index = 0;
  for (const time of times) {
    const zone = zoneAt(text, time);
    const next = zone?.next ?? time.next;
    while ((days[index]?.from ?? Infinity) < time.from) index++;
    const [before, after] = [days[index - 1], days[index]];
    const beside = (date?: Day): boolean =>
      !!date && (date.from < time.from ? adjoins(text, date.next, time.from) : adjoins(text, next, date.from));
    let day: Day | undefined;
    let instants: number[];
    if ('seconds' in time) {
      // "Tomorrow, in an hour" names no moment, but "in 2 days and 3 hours" does.
      const dated = [before, after].some(
        (date) => date && (date.next <= time.from || date.from >= next) && beside(date),
      );
      instants = dated ? [] : [context.now + time.seconds * 1000];
    } else {
      if (before && before.from >= end && beside(before)) day = before;
      else if (beside(after)) day = after;
      // The day of "Friday from 7 to 9pm" holds for both.
      else if (last && text.has(text.words.joins, end) && adjoins(text, text.skip(text.words.joins, end), time.from))
        day = last;
      else if (
        days.length === 1 &&
        (times.length === 1 || (after && times.length === 2 && text.has(text.words.joins, next)))
      )
        day = days[0];
      const lost = (zone && !zone.name) || (!day && (days.length > 0 || unread));
      instants = lost ? [] : instantsOf(time.readings, day, { ...context, timezone: zone?.name ?? context.timezone });
    }
    if (instants.length === 0 || time.from < end) continue;
    // A day far from its time stays out of the span, which would hide what lies between from other slots.
    const joined = day && day.from >= end && beside(day) ? day : time;
    const from = Math.min(time.from, joined.from);
    end = Math.max(next, joined.next);
    last = day;
    const [value, ...others] = new Set(instants.map((instant) => new Date(instant).toISOString()));
    const lead = joined.from < time.from ? day?.lead : text.tokens[leadOf(text, from)]!.start;
    found.push({ ...text.span({ from, next: end }), lead, value, ...(others.length > 0 && { others }) });
  }
  return found;
};
