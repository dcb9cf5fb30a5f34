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

export type Via = 'command' | 'phrase' | 'slot' | 'classifier' | 'none';

export interface Turn {
  replies: Reply[];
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
  /** Aborted when the action outlasts its time limit. */
  readonly signal: AbortSignal;
}

/** A response list, a chain's name, `'read'`, `'stay'`, `'end'` or `false` (the same as `'end'`), or nothing. */
export type ActionResult = readonly ResponseDefinition[] | string | boolean | null | undefined | void;
export type Action = (context: ActionContext) => ActionResult | PromiseLike<ActionResult>;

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
  readonly examples?: OneOrMany<string>;
  readonly title?: string;
  readonly when?: string;
  readonly anywhere?: boolean;
  readonly read?: string | OneOrMany<ResponseDefinition>;
  /** Craneo's spelling: a handler, or `'read'` to read `responseList`. */
  readonly response?: Action | string;
  readonly responseList?: readonly ResponseDefinition[];
}
