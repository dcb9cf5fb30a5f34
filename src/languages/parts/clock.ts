import type { Words } from '../lists.js';

/** The hours that a word stands for. With `am` and `evening`, 12 is midnight; with `morning` and `pm`, it is noon. */
export type DayPart = 'am' | 'morning' | 'noon' | 'pm' | 'evening' | 'night';
export type TimeUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'longer';
type Amounts = Readonly<Record<string, number>>;

/** The words of times of day and of lengths of time. Case and accents make no difference. */
export interface ClockWords {
  /** Whether the English words are read beside these. */
  readonly withEnglish?: boolean;

  /** These make an hour of the number after them: "at 7". */
  readonly at?: Words;
  /** These may stand before an hour or a length, and change nothing: "at about 7". */
  readonly about?: Words;
  /** These may end a time, and show that it is one: "7 sharp". */
  readonly closers?: Words;
  /** These follow an hour: "7 Uhr". */
  readonly hourMarks?: Words;
  /** These do so only on the 24-hour clock: "1800 hours", but not "2 hours". */
  readonly formalMarks?: Words;
  /** Times with a name, in hours. The midnight that ends a day is 24. */
  readonly named?: Amounts;
  /** These make a time of the number beside them: "7 in the evening". */
  readonly parts?: Partial<Record<DayPart, Words>>;
  /** These only tell the half of the day, since "for 4 tonight" is no time. */
  readonly hints?: Partial<Record<DayPart, Words>>;
  /** These look like a time or a hint, and are none: "good morning". */
  readonly idioms?: Words;
  /** Times that are everyday words too, as "一点" is "a little". */
  readonly alsoWords?: Words;
  /** Whether the letters "am" are a word of the language. */
  readonly amIsAWord?: boolean;

  /** Minutes that these add to the hour after them: -30 for "halb acht". */
  readonly shifts?: Amounts;
  /** Between minutes and their hour: "ten past six". */
  readonly past?: Words;
  /** The same, counting back: "ten to six". */
  readonly to?: Words;
  /** Before minutes that are added: "ocho y diez". */
  readonly plus?: Words;
  /** Before minutes that are taken off: "ocho menos diez". */
  readonly minus?: Words;
  /** Before a single digit of minutes: "six oh five". */
  readonly zero?: Words;

  /** These open a range: "from", "between". */
  readonly from?: Words;
  /** These join its ends. */
  readonly until?: Words;
  readonly and?: Words;
  readonly or?: Words;
  /** What may follow a bare hour. Any other word is taken for a thing counted, as in "at 4 tables". */
  readonly afterHour?: Words;
  /** After these, a bare number counts something: "for 4". */
  readonly counts?: Words;
  /** Before these, a number is never minutes: "19 Uhr 10 Personen". */
  readonly counted?: Words;
  /** Beside the names of weekdays and months, these speak of some day: "tomorrow", "weekend". */
  readonly days?: Words;

  /** Months and years are `longer`, and have no fixed length. */
  readonly units?: Partial<Record<TimeUnit, Words>>;
  /** Numbers that the language's numerals lack: "an", "anderthalb". */
  readonly numbers?: Amounts;
  /** Of an hour, or of the unit beside them. */
  readonly fractions?: Amounts;
  /** These may stand between an amount and its unit: "quarter of an hour". */
  readonly beforeUnit?: Words;
  /** Lengths that need no number, in minutes: "полчаса". */
  readonly lengths?: Amounts;
  /** After these, "2 heures" is a length and no time of day. */
  readonly lasting?: Words;
  /** After these, a length is a rate or only part of an amount: "twice a day". */
  readonly notBeforeLength?: Words;
  /** Before these, it is an age or only part of an amount: "2 days old". */
  readonly notAfterLength?: Words;
  /** Before a length that counts from now: "in 2 hours". */
  readonly within?: Words;
  /** After one: "2 hours from now". */
  readonly hence?: Words;
  /** After one that may as well count from another time: "an hour later". */
  readonly later?: Words;
  /** Before a length that counts back from now: "hace 2 horas". */
  readonly back?: Words;
  /** After one: "2 hours ago". */
  readonly ago?: Words;
  readonly now?: Words;
}
