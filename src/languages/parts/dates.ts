import type { Chrono } from 'chrono-node';
import { phrases, type Words } from '../lists.js';

/** Words under the number that they stand for. */
export type Numbered = Readonly<Record<number, Words>>;

/** A table written with a list of phrases for each number. */
export const numbered = (table: Readonly<Record<number, string>>): Numbered =>
  Object.fromEntries(Object.entries(table).map(([value, list]) => [value, phrases(list)]));

/** Groups of names between semicolons, the full name first in each. */
export const inTurn = (list: string): Words[] => list.split(/;\s*/).map(phrases);

/** The words of the date grammar. Case, accents and hyphens make no difference. */
export interface DateWords {
  /** From January. */
  readonly months: readonly Words[];
  /** From Monday. */
  readonly weekdays: readonly Words[];
  /** Names of days and months that are also ordinary words: "sat", "may". */
  readonly alsoWords?: Words;
  /** By days from today: "tomorrow". */
  readonly near: Numbered;
  /** The day from which "in" and "ago" count, where it is no date by itself: "now". */
  readonly now?: Words;
  /** Phrases that hold a date's word and are no date: "guten Morgen". */
  readonly idioms?: Words;
  /** By month and day: 1225. */
  readonly holidays?: Numbered;
  /** By days from Easter Sunday. */
  readonly easter?: Numbered;
  /** By month, which one, and weekday from Monday as 0: 1143 is November's fourth Thursday. 9 is the last. */
  readonly weekdayHolidays?: Numbered;

  /** Units of time, by their length in days. */
  readonly dayUnits: Numbered;
  /** The same in months. */
  readonly monthUnits: Numbered;
  /** Units that are one only after digits, by their length in days: "2w". */
  readonly dayLetters?: Numbered;
  /** Counts that are no numerals: "a", "a couple of". */
  readonly counts?: Numbered;
  /** Whether a unit with no count is one of it: "через неделю". */
  readonly bareUnits?: boolean;
  /** Before a length of time, by its direction from today: "in", "il y a". */
  readonly beforeLength?: Numbered;
  /** The same after it: "ago". */
  readonly afterLength?: Numbered;
  /** Between a length of time and the date it counts from, by direction: "after", "before". */
  readonly beforeDate?: Numbered;
  /** These add nothing to a length of time: "about", "more". */
  readonly padding?: Words;
  /** Before a weekday or unit, by how many it moves: "this", "next", "last". */
  readonly shifts: Numbered;
  /** The same after it: "prochain". */
  readonly shiftsAfter?: Numbered;
  /** These mean the very next: "this coming". */
  readonly coming?: Words;
  /** Whether a shift before a weekday names a calendar week, as in "上周五". */
  readonly shiftsWeeks?: boolean;
  /** Years by their distance, where no shift and unit spell them: "明年". */
  readonly years?: Numbered;
  /** The last of a month's days or Fridays. */
  readonly last?: Words;
  /** Before a month, its last day: "end of". */
  readonly end?: Words;
  /** After a shift it is read as Saturday. */
  readonly weekend?: Words;

  /** Articles that are part of a date. */
  readonly the?: Words;
  /** Articles that are not, and after which a plain number may be a day: "el 24". */
  readonly articles?: Words;
  /** These announce a date: "on". */
  readonly on?: Words;
  /** These may: "for", "by". */
  readonly prepositions?: Words;
  /** Between the parts of a date: "of", "de". */
  readonly of?: Words;
  /** The same, but not after a plain number: "the 4th in May" is a date, and "for 4 in May" is not. */
  readonly within?: Words;
  /** Before a day's number: "día". */
  readonly beforeDay?: Words;
  /** After it: "号". */
  readonly afterDay?: Words;
  /** After digits, these make an ordinal: "th". */
  readonly ordinalEndings?: Words;
  readonly beforeYear?: Words;
  readonly afterYear?: Words;
  /** The digits from zero, where years are spelt digit by digit. */
  readonly digits?: readonly Words[];
  /** Whether words run together, so that there is no telling where a phrase ends. */
  readonly unspaced?: boolean;
  /** Whether "May 5" is as natural as "5 May". */
  readonly monthFirst?: boolean;
  /** Between two dates, these make a range. */
  readonly until: Words;
  readonly and?: Words;
  readonly or?: Words;

  /** A number after one of these is more likely a count or an hour than a day: "for 4 May 5". */
  readonly beforeCount?: Words;
  /** A number before one of these is no part of a date: "pm", "people", "floor". */
  readonly counted: Words;
  /** Beside the function words, these may follow a date that could be something else: "the second works". */
  readonly followers?: Words;
  /** Beside units and shifts, these change a date that they come before: "every". */
  readonly leads?: Words;
  /** These change one that they follow: "and a half". */
  readonly trails?: Words;
}

/** One of chrono-node's locales. */
export interface ChronoLocale {
  readonly casual: Chrono;
}

/** For a language whose dates chrono-node reads. */
export interface ChronoWords {
  readonly load: () => ChronoLocale;
  /** Words before a date that are no part of it. */
  readonly prepositions?: Words;
  /** The parser takes these for today, but they name no day. */
  readonly now?: Words;
  /** Words, or their beginnings, that put a weekday in the past. */
  readonly past?: Words;
  /** Between two dates, these make a range. */
  readonly until?: Words;
  /** By days from today: phrases that the parser misses or takes for a nearer day. */
  readonly near?: Numbered;
  /** These change a date beside them, if the parser left them out of it. */
  readonly changes: Words;
  /** These change only one that they come before. */
  readonly leads?: Words;
  /** These pass such a change on. */
  readonly links?: Words;
}
