import type { Words } from '../lists.js';

/** What tells a form what a number counts. */
export interface CountWords {
  /** A slot whose name, cues or question have one of these counts people. After a number, they are anyone at all. */
  readonly people: Words;
  /** The speaker. */
  readonly self: Words;
  /** People of some kind: one of them, two, or any number. */
  readonly one: Words;
  readonly two?: Words;
  readonly several: Words;
  /** These may come before any of those: "my", "other". */
  readonly determiners: Words;
  /** These add up the people on each side. */
  readonly joints: Words;
  /** Before `self` alone, these make a party of one: "just me". */
  readonly only?: Words;
  /** Beside a number of people, these add the speaker: "with 3 friends", "3 friends with me". */
  readonly besideSelf?: { readonly before: Words; readonly after: Words };
  /** After a number, these make it part of a whole, or the subject of a remark: "one of us is vegan". */
  readonly remarks?: Words;
  /** After one of `remarks`, these make it the whole party after all: "four of us are coming". */
  readonly attending?: Words;
  /** A number after one of these is no count: "room 12", "less than 5". */
  readonly labels?: Words;
  /** Nor is a number before one of these: "5 years", "one of the tables". */
  readonly units?: Words;
  /** Beside the function words, these may follow a count and are not what it counts. */
  readonly afterCount?: Words;
}
