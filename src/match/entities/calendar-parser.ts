import { createRequire } from 'node:module';
import type { Chrono, ParsedComponents, ParsedResult } from 'chrono-node';
import { isoDay, wallClock } from './calendar.js';
import { emails } from './email.js';
import type { EntityContext } from './entity.js';
import { baseLanguage, blank, knownLocale, perLanguage, plainText, type Span } from './number-text.js';
import { clockTimes } from './time-clock.js';
import { urls } from './url.js';

/** A day, or for "in two hours" a moment as `wallClock` gives it. */
export interface CalendarValue extends Span {
  readonly day?: string;
  readonly moment?: Date;
}

const LOCALES = new Set('ar de es fi fr id it ja nl pt ru sv uk vi zh'.split(' '));
/** chrono's time grows faster than its input. */
const CHARACTERS_READ = 1000;
/** Times are read apart from days, and the ends of a range apart from each other. */
const LEFT_OUT = /TimeExpression|SpecificTime|CasualTime|MergeDateTime|DateRange|ExtractTimezone|ForwardDate/;
const PREPOSITION = /^[\s,(]*(?:(?:on|at|from|am|ab|vom|le|el|il|op|på|в|во) +)?/;
const NO_DATE = /^(?:for |now$|right now$|jetzt$|maintenant$|ahora$)|\bseconds?\b(?! of)|\bsec\b|^\S+ ?[smhdwy]$(?<=\d ?.)/;
const ALSO_WORDS = /^(?:sat|sun|wed|mon|so|do|di|mi|mar|ter|zo|ma)\.?$/;

const parserFor = perLanguage((language) => {
  const base = baseLanguage(language);
  const locale = createRequire(__filename)(`chrono-node/${LOCALES.has(base) ? base : 'en'}`) as { casual: Chrono; GB?: Chrono };
  const order = new Intl.DateTimeFormat(knownLocale(language)).formatToParts(0).map(({ type }) => type);
  const parser = ((order.indexOf('day') < order.indexOf('month') && locale.GB) || locale.casual).clone();
  parser.parsers = parser.parsers.filter((part) => !LEFT_OUT.test(part.constructor.name));
  parser.refiners = parser.refiners.filter((part) => !LEFT_OUT.test(part.constructor.name));
  return parser;
});

/** The message without what could be mistaken for part of a date. */
export function calendarText(raw: string, language: string): string {
  const text = blank(plainText(raw), [...emails(raw), ...urls(raw, false)]);
  const times = clockTimes(text, language, false).filter(({ sure }) => sure);
  return blank(text, times).replace(/\s{4,}/g, (run) => ' '.padEnd(run.length - 1, '|') + ' ');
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
  const past = /last|past|letzt|vorig|derni|pasad|passad|scors|afgelopen|förra|viime|прошл|минул|先|前|上/.test(words);
  return date >= today || past ? date : new Date(Date.parse(date) + 7 * 864e5).toISOString().slice(0, 10);
}

function spanOfResult({ index, text }: ParsedResult): Span {
  return { start: index + (PREPOSITION.exec(text)?.[0].length ?? 0), end: index + text.replace(/[\s,)]+$/, '').length };
}

/** What chrono-node finds in `calendarText`. */
export function calendarValues(text: string, { language, now, client, asked }: EntityContext): CalendarValue[] {
  const wall = wallClock(now, client.timezone);
  const today = wall.toISOString().slice(0, 10);
  // chrono counts in the process's zone. Noon on the user's day is safe from that zone's clock changes.
  const noon = new Date(wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate(), 12);
  const read = text.length > CHARACTERS_READ ? text.slice(0, Math.max(0, text.lastIndexOf(' ', CHARACTERS_READ))) : text;
  return parserFor(language)
    .parse(read, noon)
    .flatMap((result): CalendarValue | CalendarValue[] => {
      const { start, end } = spanOfResult(result);
      const words = text.slice(start, end);
      const bareWord = ALSO_WORDS.test(words) && start === result.index && !(asked && text.trim().length <= words.length + 8);
      if (NO_DATE.test(words) || bareWord) return [];
      if (result.start.tags().has('result/relativeDateAndTime')) {
        const ahead = elapsed(result.start, wall);
        return Math.abs(ahead) < 1e12 ? { start, end, moment: wallClock(now + ahead, client.timezone) } : [];
      }
      const day = dayOf(result.start, words, today);
      const last = result.end && dayOf(result.end, words, day ?? today);
      // A range with one month, as in "3 to 5 May", is a single result.
      const joint = last ? /\s*(?:[-–]|\b(?:to|until|till|through|bis|au|al)\b)\s*/.exec(words) : null;
      if (!joint) return day ? { start, end, day } : [];
      return [
        { start, end: start + joint.index, day },
        { start: start + joint.index + joint[0].length, end, day: last ?? undefined },
      ];
    });
}

/** Milliseconds from noon on the user's day to the parts. */
function elapsed(parts: ParsedComponents, wall: Date): number {
  const [year = 0, month = 0, ...rest] = (['year', 'month', 'day', 'hour', 'minute'] as const).map((unit) => parts.get(unit) ?? 0);
  return Date.UTC(year, month - 1, ...rest) - new Date(wall).setUTCHours(12, 0, 0, 0);
}
