import type { ClassifierHost } from './contract.js';

/** A stretch of a text that is a slot's value. */
export interface Mark {
  readonly slot: string;
  readonly start: number;
  readonly end: number;
}

/** A text to tag, with what the bot already knows of it. */
export interface TaggerInput {
  readonly text: string;
  /** The slot whose question the text answers. */
  readonly asked?: string;
  /** What the bot's entities and the built-in types find in the text. They may overlap. */
  readonly values: readonly { readonly type: string; readonly start: number; readonly end: number }[];
}

export interface MarkedExample extends TaggerInput {
  /** In order. An example with none shows what is not a value. */
  readonly marks: readonly Mark[];
}

export interface Tagger {
  /** The values in the text, in order and none overlapping another. */
  tag(input: TaggerInput): readonly Mark[] | Promise<readonly Mark[]>;
}

/** Learns where values lie from examples such as `play [Blue Train](album)`. */
export interface TaggerPlugin<Options = Readonly<Record<string, unknown>>> {
  readonly name: string;
  /** Called once for each form, and each other response, that has marked examples. */
  learn(examples: readonly MarkedExample[], options: Options, host: ClassifierHost): Tagger | Promise<Tagger>;
}
