// Reads the dates in a message's tokens.
import type { Read } from '../reading/lexicon.js';
import { standsAlone } from '../reading/neighbours.js';
import { inCalendar, monthOf, yearOf, type Day } from './days.js';
import { figures } from './figures.js';
import { FORMS } from './forms.js';
import { dayOfMonth, type Form, type Parts } from './meanings.js';
import {
  day,
  endsPhrase,
  joinsDigits,
  length,
  month,
  shifted,
  skip,
  weekday,
  year,
  type Reader,
  type Scene,
} from './parts.js';
import { fitsAt, treeOf } from './patterns.js';
import type { Vocabulary } from './vocabulary.js';

/** The tokens from `start` up to `next`, and the days that they may mean. */
export interface Found {
  readonly start: number;
  readonly next: number;
  readonly days: readonly Day[];
  readonly parts: Parts;
}

/** How many dates may count from each other: "a week from the day before Easter". */
const DEEPEST = 2;
/** How many tokens on either side of a date are looked at for words that change it. */
const REACH = 12;
/** This keeps a message of nothing but digits and marks to a few milliseconds. */
const TOKENS_READ = 1000;
const TREE = treeOf<Form>(FORMS);

const nth: Reader<number> = ({ tokens, vocabulary }, at) => {
  const found = vocabulary.weekdays.at(tokens, at) ? undefined : vocabulary.numerals.ordinal(tokens, at);
  return found && found.value <= 5 ? found : undefined;
};

const READERS = new Map<string, Reader<unknown>>(
  Object.entries({
    day,
    monthNumber: day,
    month,
    weekday,
    year,
    length,
    figures,
    nth,
    weekAway: shifted('week'),
    monthAway: shifted('monthUnit'),
  }),
);

function dateAt(scene: Scene, start: number, from: Day, depth = 0): Found | undefined {
  const { tokens, vocabulary } = scene;
  const read = (part: string, at: number): Read<unknown> | undefined => {
    if (at >= tokens.length) return undefined;
    if (part !== 'date') {
      const reader = READERS.get(part);
      return reader ? reader(scene, at) : vocabulary.terms[part as keyof Vocabulary['terms']].at(tokens, at);
    }
    const inner = depth < DEEPEST ? dateAt(scene, at, from, depth + 1) : undefined;
    return inner && { value: inner.days, next: inner.next };
  };
  for (const { form, parts, next } of fitsAt(TREE, start, read)) {
    const days = form(parts, { scene, start, next, from });
    if (days)
      return { start, next, parts, days: inCalendar(days[0] ?? NaN) ? [...new Set(days)].filter(inCalendar) : [] };
  }
  return undefined;
}

/** Whether the token goes on from the one before, as the 12 does in "b12" and the 30 in "7:30". */
function runsOn({ tokens, vocabulary }: Scene, at: number): boolean {
  if (tokens[at]!.kind !== 'digits' || tokens[at]!.spaced) return false;
  const word =
    tokens[at - 1]!.kind === 'word' && !vocabulary.words.unspaced && !vocabulary.prepositions.before(tokens, at);
  return word || joinsDigits(tokens, at - 1);
}

/** The other day of "3 to 5 May" or "3 or 4 May", which borrows the month. */
function dayBefore(scene: Scene, { start, parts, days: [last] }: Found, free: number): Found | undefined {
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
function withDayAfter(scene: Scene, first: Found): Found[] {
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
function inRange({ tokens, vocabulary }: Scene, { next }: Found, start: number): boolean {
  const article = vocabulary.terms.article.before(tokens, start)?.start ?? start;
  const joint = vocabulary.until.before(tokens, start) ?? vocabulary.until.before(tokens, article);
  if (!joint || joint.start < next || joint.start > next + 5) return false;
  return joint.start === next || tokens.slice(next, joint.start).some(({ kind }) => kind === 'digits');
}

/** In "3 May to 5 June 2028" the year holds for both. */
function inYearOf(scene: Scene, first: Found, { parts, days: [last] }: Found): Found {
  if (last === undefined || !parts.year || first.parts.year || !first.parts.month || !first.parts.day) return first;
  const days = dayOfMonth(first.parts, { scene, ...first, from: last - 365 }) ?? [];
  return { ...first, days: days.slice(0, 1).filter(inCalendar) };
}

export function datesOf(scene: Scene): Found[] {
  const { tokens, vocabulary, today } = scene;
  const all: Found[] = [];
  for (let at = 0; at < Math.min(tokens.length, TOKENS_READ);) {
    const idiom = vocabulary.idioms.at(tokens, at);
    const previous = all.at(-1);
    let found = idiom || tokens[at]!.kind === 'mark' || runsOn(scene, at) ? undefined : dateAt(scene, at, today);
    if (!found) {
      // No date starts in the middle of a number: "forty-two May".
      const numeral =
        tokens[at]!.kind === 'word' && !vocabulary.words.unspaced
          ? vocabulary.numerals.cardinal(tokens, at)
          : undefined;
      at = (idiom ?? numeral)?.next ?? at + 1;
      continue;
    }
    if (previous?.days.length && inRange(scene, previous, at)) {
      if (found.parts.year) all[all.length - 1] = inYearOf(scene, previous, found);
      else found = dateAt(scene, at, previous.days[0]!) ?? found;
    }
    // "The 3rd" of "the 3rd to the 5th of May" has been read as a date of its own.
    const open =
      previous?.parts.day && !previous.parts.month && previous.parts.weekday === undefined && !previous.parts.monthAway;
    const first = dayBefore(scene, found, (open ? previous.start : previous?.next) ?? 0);
    if (first && previous && first.start < previous.next) all.pop();
    const group = first ? [first, found] : withDayAfter(scene, found);
    const { next } = group.at(-1)!;
    // The words of the date before are understood, so they cannot change this one.
    const free = all.at(-1)?.days.length ? all.at(-1)!.next : 0;
    const around = Math.max(free, group[0]!.start - REACH);
    const alone = standsAlone(
      tokens.slice(around, next + REACH),
      group[0]!.start - around,
      next - around,
      vocabulary.influences,
    );
    all.push(...(alone ? group : group.map((one) => ({ ...one, days: [] }))));
    at = next;
  }
  return all.filter(({ days }) => days.length > 0);
}
