import type { Words } from '../lists.js';

/** What moves about in a form. A message steers only when all its words are here or name a slot. */
export interface SteeringWords {
  readonly back: Words;
  /** These mean back too, unless they could be the answer: "Which door?" "Back." */
  readonly backAlone: Words;
  readonly skip: Words;
  /** These pass an optional slot, and are ordinary answers to any other. */
  readonly none: Words;
  /** On either side of a slot's name: "change the date", "the date is wrong". */
  readonly change: Words;
  readonly wrong: Words;
  /** Between that and the new value. */
  readonly to: Words;
  /** These add nothing. An entry may be in another list too, as "no" is. */
  readonly padding: Words;
  /** By type, what a slot is called when it is the only one of that type. */
  readonly types: Readonly<Record<string, Words>>;
  /** These add to a list, take the item after them off it, and replace it. */
  readonly adds: Words;
  readonly removes: Words;
  readonly replaces: Words;
  /** Said after a no to the read-back, unless the form has a text of its own. */
  readonly declined: string;
  /** Said when the bot takes over from a hand-off, unless that has a text of its own. */
  readonly nobodyAnswered: string;
}
