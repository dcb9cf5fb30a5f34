import type { Message } from '../match/message.js';
import type { EntityMatch } from '../match/value.js';

export { FREE_TEXT, type EntityMatch } from '../match/value.js';

export interface EntityContext {
  readonly language: string;
  /** The bot's clock, in milliseconds since 1970. */
  readonly now: number;
  /** `client.timezone`, or else the bot's own, as it was given. */
  readonly timezone?: unknown;
  readonly client: Readonly<Record<string, unknown>>;
  /** Whether a value of this type is expected, which allows bolder readings: a bare "7" as a time. */
  readonly asked: boolean;
  /** Whether it is for a typed wildcard. The phrase then accounts for the words around it, and values may overlap. */
  readonly inPhrase?: boolean;
  /** The slot's `region`, or else that of the bot's language tag, such as `GB`. */
  readonly region?: string;
}

/** A slot type that users add. */
export interface EntityPlugin {
  readonly name: string;
  /** Every value of this type in the text. */
  find(text: string, context: EntityContext): readonly EntityMatch[];
}

/** Gives the values in message order, none overlapping another. */
export type EntityFinder = (message: Message, context: EntityContext) => readonly EntityMatch[];
