import type { Patterns, Words } from '../lists.js';

export interface ClockWords {
  /** These make an hour of the number after them: "at 7". Without any, the English ones are read. */
  readonly at?: Patterns;
  /** Follow an hour: "7 Uhr". English reads only its own, and the other languages pool theirs. */
  readonly units?: Patterns;
  /** Pooled. With one of these before it, a number and its unit are a length of time: "dans 2 heures". */
  readonly within?: Patterns;
  /** Pooled. Beside an hour, these put it before noon. */
  readonly am?: Patterns;
  /** Pooled. Beside an hour, these put it after noon. */
  readonly pm?: Patterns;
  /** Whether `am` and `pm` may also stand before the hour, as in "午後3時". */
  readonly dayPartLeads?: boolean;
  /** Whether the letters "am" are a word of the language, and so say nothing of the hour. */
  readonly amIsAWord?: boolean;
  /** Pooled. Anywhere in a message, these suggest that its hours are before noon. */
  readonly morning?: Patterns;
  /** Pooled. Anywhere in a message, these suggest that its hours are after noon. */
  readonly evening?: Patterns;
  /** Pooled. */
  readonly noon?: Words;
  /** Pooled. */
  readonly midnight?: Words;
  /** Pooled. Half an hour before the hour that follows: "halb acht" is 7:30. */
  readonly halfTo?: Words;
  /** Pooled. What may follow a bare hour. Any other word is taken for a thing counted, as in "at 4 tables". */
  readonly afterHour?: Patterns;
}
