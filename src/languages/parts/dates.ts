import type { Chrono } from 'chrono-node';
import type { Patterns } from '../lists.js';

/** One of chrono-node's locales. */
export interface ChronoLocale {
  readonly casual: Chrono;
  /** For regions that write the day before the month. */
  readonly GB?: Chrono;
}

/** Every list here is pooled. */
export interface DateWords {
  /** Loads the parser. Without one, dates are read as English. */
  readonly chrono?: () => ChronoLocale;
  /** Words before a date that are no part of it: "on Friday". */
  readonly prepositions?: Patterns;
  /** The parser takes these for today, but they name no day. */
  readonly now?: Patterns;
  /** Words, or their beginnings, that put a weekday in the past: "last Friday". */
  readonly past?: Patterns;
  /** Between two dates, these make a range. */
  readonly until?: Patterns;
  /** The same within one month: "3 to 5 May". */
  readonly untilDay?: Patterns;
  /** Short names of days and months that are also ordinary words: "sat", "sun". */
  readonly alsoWords?: Patterns;
  /** Between a day and its month: "3 of May". */
  readonly beforeMonth?: Patterns;
  /** Between a month and its year: "mayo de 2026". */
  readonly beforeYear?: Patterns;
  /** Straight after a number, these make it a year, a month or a day: "5月". */
  readonly units?: Patterns;
}
