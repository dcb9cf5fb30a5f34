// All that patterns know of slot types.

/** A value in a message. `start` and `end` are offsets in the text as the user sent it. */
export interface EntityMatch {
  readonly start: number;
  readonly end: number;
  /** Where a word that introduces it starts, as "at" does in "at 5pm". A typed wildcard may take that word in. */
  readonly lead?: number;
  /** Anything that JSON can hold. */
  readonly value: unknown;
  /** What else it may mean, likeliest first: 20:00 for "at 8". A slot's `min`, `max` and `prefer` choose among them. */
  readonly others?: readonly unknown[];
}

/** The type of a slot or wildcard that takes whatever was written. */
export const FREE_TEXT = 'text';
