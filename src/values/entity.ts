import type { Message } from '../match/message.js';

/** A value in a message. `start` and `end` are offsets in the text as the user sent it. */
export interface EntityMatch {
  readonly start: number;
  readonly end: number;
  /** Anything that JSON can hold. */
  readonly value: unknown;
}

export interface EntityContext {
  readonly language: string;
  /** The bot's clock, in milliseconds since 1970. */
  readonly now: number;
  readonly client: Readonly<Record<string, unknown>>;
  /** Whether a value of this type is expected, which allows bolder readings: a bare "7" as a time. */
  readonly asked: boolean;
}

/** A slot type that users add. */
export interface EntityPlugin {
  readonly name: string;
  /** Every value of this type in the text. */
  find(text: string, context: EntityContext): readonly EntityMatch[];
}

/** Gives the values in message order, none overlapping another. */
export type EntityFinder = (message: Message, context: EntityContext) => readonly EntityMatch[];

/** The type of a slot or wildcard that takes whatever was written. */
export const FREE_TEXT = 'text';
