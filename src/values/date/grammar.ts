// Reads the dates in a message's tokens.
import type { Read } from '../reading/lexicon.js';
import { standsAlone } from '../reading/neighbours.js';
import { signAt } from '../reading/sign.js';
import { inCalendar, moved, type Day } from './days.js';
import { figures } from './figures.js';
import { FORMS } from './forms.js';
import type { Form } from './meanings.js';
import { day, length, month, runsOn, shifted, weekday, year, type Reader, type Scene } from './parts.js';
import { fitsAt, treeOf } from './patterns.js';
import { dayBefore, inRange, inWeekOf, inYearOf, withDayAfter, type Found } from './ranges.js';
import type { Vocabulary } from './vocabulary.js';

/** How many dates may count from each other: "a week from the day before Easter". */
const DEEPEST = 2;
/** How many tokens on either side of a date are looked at for words that change it. */
const REACH = 12;
/** These keep a message of nothing but digits and marks to a few milliseconds. */
const TOKENS_READ = 500;
const MOST_DATES = 50;
const TREE = treeOf<Form>(FORMS);

const nth: Reader<number> = ({ tokens, vocabulary }, at) => {
  const found = vocabulary.weekdays.at(tokens, at) ? undefined : vocabulary.numerals.ordinal(tokens, at);
  return found && found.value <= 5 ? found : undefined;
};

const sign: Reader<number> = ({ tokens }, at) => {
  const value = signAt(tokens, at);
  return value === undefined ? undefined : { value, next: at + 1 };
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
    sign,
    weekAway: shifted('week'),
    monthAway: shifted('monthUnit'),
  }),
);

/** "Tomorrow + 2 days". */
function withOffset(scene: Scene, found: Found): Found {
  const direction = signAt(scene.tokens, found.next, true);
  const offset = direction && length(scene, found.next + 1);
  if (!offset) return found;
  return { ...found, next: offset.next, days: found.days.map((one) => moved(one, offset.value, direction)) };
}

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
    if (!days) continue;
    const found = withOffset(scene, { start, next, parts, days });
    return { ...found, days: inCalendar(found.days[0] ?? NaN) ? [...new Set(found.days)].filter(inCalendar) : [] };
  }
  return undefined;
}

/** German "um 10.10." is an hour and a full stop. */
const isHour = ({ tokens, vocabulary }: Scene, at: number): boolean =>
  tokens[at + 1]?.text === '.' &&
  !!vocabulary.ordinalEndings.at(tokens, at + 1) &&
  !!vocabulary.beforeCount.before(tokens, at);

export function datesOf(scene: Scene): Found[] {
  const { tokens, vocabulary, today } = scene;
  const all: Found[] = [];
  for (let at = 0; at < Math.min(tokens.length, TOKENS_READ) && all.length < MOST_DATES;) {
    const idiom = vocabulary.idioms.at(tokens, at);
    const previous = all.at(-1);
    let found =
      idiom || (tokens[at]!.kind === 'mark' && !signAt(tokens, at)) || runsOn(scene, at) || isHour(scene, at)
        ? undefined
        : dateAt(scene, at, today);
    if (!found) {
      // No date starts in the middle of a number: "forty-two May".
      const numeral = tokens[at]!.kind === 'word' ? vocabulary.numerals.cardinal(tokens, at) : undefined;
      at = (idiom ?? numeral)?.next ?? at + 1;
      continue;
    }
    if (previous?.days.length && inRange(scene, previous, at)) {
      if (found.parts.year) all[all.length - 1] = inYearOf(scene, previous, found);
      else found = dateAt(scene, at, previous.days[0]!) ?? found;
    }
    if (previous) all[all.length - 1] = inWeekOf(scene, all.at(-1)!, found);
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
