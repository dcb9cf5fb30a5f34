// Two dates that share words, as the ends of a range do.
import { inCalendar, mondayOf, monthOf, yearOf, type Day } from './days.js';
import { dayOfMonth, type Parts } from './meanings.js';
import { day, endsPhrase, month, runsOn, skip, year, type Scene } from './parts.js';

/** The tokens from `start` up to `next`, and the days that they may mean. */
export interface Found {
  readonly start: number;
  readonly next: number;
  readonly days: readonly Day[];
  readonly parts: Parts;
}

/** The other day of "3 to 5 May" or "3 or 4 May", which borrows the month. */
export function dayBefore(scene: Scene, { start, parts, days: [last] }: Found, free: number): Found | undefined {
  const { tokens, vocabulary } = scene;
  if (last === undefined || !parts.day || !parts.month || month(scene, start)) return undefined;
  const ends = [start, vocabulary.terms.article.before(tokens, start)?.start ?? start];
  const joint = ends
    .map((end) => vocabulary.until.before(tokens, end) ?? vocabulary.either.before(tokens, end))
    .find(Boolean);
  for (let at = Math.max(free, (joint?.start ?? 0) - 3); joint && at < joint.start; at++) {
    const first = day(scene, at);
    if (first?.next !== joint.start || runsOn(scene, at)) continue;
    const count =
      first.value.form === 'cardinal' &&
      vocabulary.beforeCount.before(tokens, at) &&
      vocabulary.and.at(tokens, joint.start);
    const back = parts.day.number - first.value.number;
    return back > 0 && !count ? { start: at, next: first.next, parts, days: [last - back] } : undefined;
  }
  return undefined;
}

/** The same for "May 3 to 5", where a year after the last day holds for both. */
export function withDayAfter(scene: Scene, first: Found): Found[] {
  const { tokens, vocabulary, today } = scene;
  const joint =
    first.parts.day &&
    first.parts.month &&
    (vocabulary.until.at(tokens, first.next) ?? vocabulary.or.at(tokens, first.next));
  const last = joint && day(scene, skip(vocabulary.terms.the, scene, joint.next));
  if (!last || first.days.length === 0 || last.value.number <= first.parts.day!.number || !endsPhrase(scene, last.next))
    return [first];
  if (month(scene, skip(vocabulary.terms.gap, scene, last.next))) return [first];
  const named = year(scene, skip(vocabulary.terms.gap, scene, last.next));
  const shared = { month: monthOf(first.days[0]!), year: named?.value ?? first.days.map(yearOf) };
  const daysOf = (parts: Parts): Day[] =>
    dayOfMonth({ ...shared, day: parts.day }, { scene, ...first, from: today })!.filter(inCalendar);
  const parts = { day: last.value };
  return [
    { ...first, days: daysOf(first.parts) },
    { start: joint.next, next: named?.next ?? last.next, parts, days: daysOf(parts) },
  ];
}

/** Whether only a word such as "to" lies between a date and this token, with perhaps the date's time. */
export function inRange({ tokens, vocabulary }: Scene, { next }: Found, start: number): boolean {
  const article = vocabulary.terms.article.before(tokens, start)?.start ?? start;
  const joint = vocabulary.until.before(tokens, start) ?? vocabulary.until.before(tokens, article);
  if (!joint || joint.start < next || joint.start > next + 5) return false;
  return joint.start === next || tokens.slice(next, joint.start).some(({ kind }) => kind === 'digits');
}

/** In "3 May to 5 June 2028" the year holds for both. */
export function inYearOf(scene: Scene, first: Found, { parts, days: [last] }: Found): Found {
  if (last === undefined || !parts.year || first.parts.year || !first.parts.month || !first.parts.day) return first;
  const days = dayOfMonth(first.parts, { scene, ...first, from: last - 365 }) ?? [];
  return { ...first, days: days.slice(0, 1).filter(inCalendar) };
}

/** In "Thursday or Friday next week" the week holds for both. */
export function inWeekOf({ tokens, vocabulary }: Scene, first: Found, { start, parts, days: [last] }: Found): Found {
  const joint = vocabulary.either.at(tokens, first.next) ?? vocabulary.until.at(tokens, first.next);
  const bare = first.parts.weekday !== undefined && Object.keys(first.parts).length === 1;
  const shared = bare && joint?.next === start && parts.weekAway !== undefined && last !== undefined;
  return shared ? { ...first, days: [mondayOf(last) + first.parts.weekday!] } : first;
}
