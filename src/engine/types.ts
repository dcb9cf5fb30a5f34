import type { Captures } from '../match/pattern.js';

export type { Captures };
export type Vars = Record<string, unknown>;
export type ClientArgs = Readonly<Record<string, unknown>>;
export type OneOrMany<Item> = Item | readonly Item[];
/** Milliseconds, or text such as `30s`, `15m` or `1h30m`. */
export type Duration = number | string;

export interface Reply {
  text: string;
  buttons?: string[];
}

export type Via = 'command' | 'phrase' | 'slot' | 'classifier' | 'trigger' | 'none';

/** Which response answered a text, and why. */
export interface Answer {
  /** The response that answered. */
  response: string;
  /** The names passed through in a read chain, ending with `response`. */
  path: string[];
  via: Via;
  /** The plugin that decided, when `via` is `classifier`. */
  classifier: string | null;
  /** A classifier's value; otherwise 1, or 0 when nothing matched. */
  confidence: number;
  captures: Captures;
}

export interface Turn extends Answer {
  replies: Reply[];
  /** Each answer, when several sentences were answered. The turn's own fields are those of the last one understood. */
  sentences?: (Answer & { text: string })[];
  /** Set, and not enumerable, on the earlier turn that a repeated `messageId` gives. */
  readonly repeated?: true;
  vars: Vars;
  /** The chain now active, or `null` for the default list. */
  chain: string | null;
}

export interface ActionContext {
  readonly bot: { readonly message: string; readonly responseList: readonly ResponseDefinition[] };
  readonly client: ClientArgs;
  readonly captures: Captures;
  /** The session's variables. Changes are saved when the turn succeeds. */
  readonly vars: Vars;
  /** Sends text as it is: it is not a template. */
  readonly say: (reply: OneOrMany<string | Reply>) => void;
  /** For a slot's `validate`: the value offered. */
  readonly value?: unknown;
  /** Aborted when the action outlasts its time limit. */
  readonly signal: AbortSignal;
}

/** A response list, a chain's name, `'read'`, `'stay'`, `'end'` or `false` (the same as `'end'`), or nothing. */
export type ActionResult = readonly ResponseDefinition[] | string | boolean | null | undefined | void;
export type Action = (context: ActionContext) => ActionResult | PromiseLike<ActionResult>;

/** Gives a new session's variables. */
export type InitState = (client: ClientArgs) => object | undefined | PromiseLike<object | undefined>;

export type SayDefinition = OneOrMany<
  | string
  | { readonly text: string; readonly buttons?: OneOrMany<string> }
  | { readonly oneOf: readonly SayDefinition[] }
>;

/** What a response does once it has won. */
export interface EffectsDefinition {
  readonly set?: Readonly<Vars>;
  readonly action?: string | Action;
  readonly say?: SayDefinition;
  readonly next?: string;
}

export interface ResponseDefinition extends EffectsDefinition {
  readonly name?: string;
  readonly commands?: OneOrMany<string | RegExp>;
  readonly phrases?: OneOrMany<string>;
  readonly keywords?: OneOrMany<OneOrMany<string>>;
  readonly examples?: OneOrMany<string | { readonly text: string; readonly attributes?: ClientArgs }>;
  readonly title?: string;
  readonly when?: string;
  readonly anywhere?: boolean;
  readonly read?: string | OneOrMany<ResponseDefinition>;
  /** Craneo's spelling: a handler, or `'read'` to read `responseList`. */
  readonly response?: Action | string;
  readonly responseList?: readonly ResponseDefinition[];
}

export interface SlotDefinition {
  readonly type?: string;
  readonly ask: SayDefinition;
  readonly invalid?: SayDefinition;
  readonly buttons?: OneOrMany<string>;
  readonly after?: OneOrMany<string>;
  readonly before?: OneOrMany<string>;
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  readonly retries?: number;
  readonly when?: string;
  /** Returns `false`, or a text to send, to refuse the value. */
  readonly validate?: string | Action;
}

export interface ChainDefinition {
  readonly responses?: OneOrMany<ResponseDefinition>;
  readonly slots?: Readonly<Record<string, SlotDefinition>>;
  readonly done?: EffectsDefinition | SayDefinition;
  readonly retries?: number;
  readonly giveUp?: EffectsDefinition | SayDefinition;
}
