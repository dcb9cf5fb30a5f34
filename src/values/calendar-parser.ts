import type { Chrono, ParsedComponents, ParsedResult } from 'chrono-node';
import { COUNT_BEFORE_DATE, LENGTH_OF_TIME, TERM } from '../languages/en/date-grammar.js';
import { languageCode } from '../languages/index.js';
import { anyOf } from '../languages/pooled.js';
import { isoDay, wallClock } from './calendar.js';
import { withoutParts } from './chrono-parts.js';
import { emails } from './email.js';
import type { EntityContext } from './entity.js';
import { blank, perLanguage, plainText, spanOf, type Span } from './plain-text.js';
import { clockTimes } from './time-clock.js';
import { urls } from './url.js';

/** A day, or for "in two hours" a moment as `wallClock` gives it. */
export interface CalendarValue extends Span {
  readonly day?: string;
  readonly moment?: Date;
}

const WEEK = 7 * 86_400_000;
/** chrono's time grows faster than its input. */
const CHARACTERS_READ = 1000;
const TERMS_READ = 24;
/** Times are read apart from days, and the ends of a range apart from each other. */
const LEFT_OUT = /TimeExpression|SpecificTime|CasualTime|MergeDateTime|DateRange|ExtractTimezone|ForwardDate/;

const PREPOSITION = new RegExp(`^[\\s,(]*(?:${anyOf(({ dates }) => dates?.on)} +)?`);
const NOW = new RegExp(`^${anyOf(({ dates }) => dates?.now)}$`);
const PAST = new RegExp(anyOf(({ chrono }) => chrono?.past));
const RANGE = new RegExp(`^[ |]*(?:at \\S+ )?(?:[-–]|${anyOf(({ dates }) => dates?.until)}) *$`);
const RANGE_IN_MONTH = new RegExp(`\\s*(?:[-–]|\\b${anyOf(({ dates }) => dates?.until)}\\b)\\s*`);
const ALSO_WORDS = new RegExp(`^${anyOf(({ dates }) => dates?.alsoWords)}\\.?$`);

const parserFor = perLanguage((language) => {
  const locales = require('chrono-node') as Record<string, { casual: Chrono } | undefined>;
  const code = locales[languageCode(language)] ? languageCode(language) : 'en';
  return withoutParts(locales[code]!.casual, code, LEFT_OUT);
});

/** The message without what could be mistaken for part of a date. */
export function calendarText(raw: string, language: string): string {
  const text = blank(plainText(raw), [...emails(raw), ...urls(raw, false)]);
  const times = clockTimes(text, language, false).filter(({ sure }) => sure);
  const counts = [...text.matchAll(COUNT_BEFORE_DATE)].map(spanOf);
  return blank(text, [...times, ...counts]).replace(/\s{4,}/g, (run) => ' '.padEnd(run.length - 1, '|') + ' ');
}

/** The day that the parts name, moved forward where they leave that open. */
function dayOf(parts: ParsedComponents, words: string, today: string): string | undefined {
  const [year = 0, month = 0, day = 0] = (['year', 'month', 'day'] as const).map((unit) => parts.get(unit) ?? 0);
  if (parts.isCertain('day') && !parts.isCertain('year')) {
    const years = Array.from({ length: 9 }, (_, ahead) => isoDay(Number(today.slice(0, 4)) + ahead, month, day));
    return years.find((date) => date !== undefined && date >= today);
  }
  const date = isoDay(year, month, day);
  if (parts.isCertain('day')) return date;
  if (!parts.isCertain('weekday') || date === undefined) return undefined;
  const weeks = PAST.test(words) ? 0 : Math.max(0, Math.ceil((Date.parse(today) - Date.parse(date)) / WEEK));
  return new Date(Date.parse(date) + weeks * WEEK).toISOString().slice(0, 10);
}

function spanOfResult({ index, text }: ParsedResult): Span {
  return { start: index + (PREPOSITION.exec(text)?.[0].length ?? 0), end: index + text.replace(/[\s,)]+$/, '').length };
}

function readable(text: string): string {
  const limit = Math.min(CHARACTERS_READ, [...text.matchAll(TERM)][TERMS_READ]?.index ?? Infinity);
  if (text.length <= limit) return text;
  // Cut between words, where the script has spaces.
  return text.slice(0, limit).replace(/ \S{0,20}$/, '');
}

function parse(parser: Chrono, text: string, wall: Date): ParsedResult[] {
  // chrono counts in the process's zone. Noon on the user's day is safe from that zone's clock changes.
  const results = parser.parse(text, new Date(wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate(), 12));
  if (!text.includes('29')) return results;
  // It drops 29 February unless the nearest February has one.
  const leapDays = parser
    .parse(text, new Date(2028, 1, 15, 12))
    .filter(
      ({ start }) =>
        start.get('month') === 2 && start.get('day') === 29 && start.isCertain('day') && !start.isCertain('year'),
    );
  const apart = (a: ParsedResult, b: ParsedResult): boolean =>
    a.index + a.text.length <= b.index || b.index + b.text.length <= a.index;
  return [...results.filter((result) => leapDays.every((day) => apart(result, day))), ...leapDays].sort(
    (a, b) => a.index - b.index,
  );
}

/** The milliseconds that "in two hours" stands for, counted from a day far from any change of the clocks. */
function duration(parser: Chrono, words: string): number {
  const from = new Date(2001, 6, 1, 12);
  return Number(parser.parseDate(words, from) ?? NaN) - Number(from);
}

function daysOf(result: ParsedResult, { start, end }: Span, words: string, earliest: string): CalendarValue[] {
  const day = dayOf(result.start, words, earliest);
  const last = result.end && dayOf(result.end, words, day ?? earliest);
  // A range within one month, as in "3 to 5 May", is a single result.
  const joint = last && RANGE_IN_MONTH.exec(words);
  if (!joint) return day ? [{ start, end, day }] : [];
  return [
    { start, end: start + joint.index, day },
    { start: start + joint.index + joint[0].length, end, day: last },
  ];
}

/** What chrono-node finds in `calendarText`. */
export function calendarValues(text: string, { language, now, client, asked }: EntityContext): CalendarValue[] {
  const wall = wallClock(now, client.timezone);
  const today = wall.toISOString().slice(0, 10);
  const parser = parserFor(language);
  const values: CalendarValue[] = [];
  for (const result of parse(parser, readable(text), wall)) {
    const span = spanOfResult(result);
    const words = text.slice(span.start, span.end);
    const cued = span.start > result.index || (asked && text.trim().length <= words.length + 8);
    if (NOW.test(words) || LENGTH_OF_TIME.test(words) || (ALSO_WORDS.test(words) && !cued)) continue;
    if (result.start.tags().has('result/relativeDateAndTime')) {
      const ahead = duration(parser, result.text);
      if (Math.abs(ahead) < 1e12) values.push({ ...span, moment: wallClock(now + ahead, client.timezone) });
      continue;
    }
    // The end of a range comes after its start.
    const previous = values.at(-1);
    const rangeStart = previous && RANGE.test(text.slice(previous.end, span.start)) ? previous.day : undefined;
    values.push(...daysOf(result, span, words, rangeStart ?? today));
  }
  return values;
}
