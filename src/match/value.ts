// All that patterns know of slot types.

/** A value in a message. `start` and `end` are offsets in the text as the user sent it. */
export interface EntityMatch {
  readonly start: number;
  readonly end: number;
  /** Anything that JSON can hold. */
  readonly value: unknown;
}

/** The type of a slot or wildcard that takes whatever was written. */
export const FREE_TEXT = 'text';
