import type { Captures } from '../match/pattern.js';
import type { Button, Reply, Said, SayDefinition } from './reply/types.js';

export type { Button, Captures, Reply, Said, SayDefinition };
export type Vars = Record<string, unknown>;
export type ClientArgs = Readonly<Record<string, unknown>>;
/** An interface as a plain object type, which fits `Vars` or `ClientArgs`. So a typed bot is also a `Bot`. */
export type Fields<Shape> = { [Key in keyof Shape]: Shape[Key] };
/** What a caller passes as `clientArgs`: the declared fields and those that every bot reads, or else any object. */
export type GivenClient<C> = string extends keyof C
  ? object
  : C & { readonly userId?: unknown; readonly messageId?: unknown; readonly timezone?: unknown };
export type OneOrMany<Item> = Item | readonly Item[];
/** Milliseconds, or text such as `30s`, `15m` or `1h30m`. */
export type Duration = number | string;

export type Via = 'command' | 'phrase' | 'slot' | 'classifier' | 'trigger' | 'error' | 'handOff' | 'none';

/** When a timer is due. `at` is a `Date`, milliseconds since 1970, or text such as `2026-03-05 09:00`. */
export type When = { readonly after: Duration } | { readonly at: Date | number | string };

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

export interface Turn<V extends object = Vars> extends Answer {
  replies: Reply[];
  /** Each answer, when several sentences were answered. The turn's own fields are those of the last one understood. */
  sentences?: (Answer & { text: string })[];
  /** Set, and not enumerable, on the earlier turn that a repeated `messageId` gives. */
  readonly repeated?: true;
  /** The timers that the turn set, each with an ISO time. */
  later?: { id: string; run: string; at: string }[];
  /** Set while a person has the conversation. */
  handedOff?: true;
  /** Set when the turn ends on the question of a secret slot. */
  secret?: true;
  vars: Fields<V>;
  /** The chain now active, or `null` for the default list. */
  chain: string | null;
}

export interface ActionContext<V extends object = Vars, C extends object = ClientArgs> {
  readonly bot: { readonly message: string; readonly responseList: readonly ResponseDefinition<V, C>[] };
  readonly client: Fields<C>;
  readonly captures: Captures;
  /** The session's variables. Changes are saved when the turn succeeds. */
  readonly vars: Fields<V>;
  /** Sends text as it is: it is not a template. */
  readonly say: (reply: Said) => void;
  /** Like `say`, but sent once the turn is saved, or at any later time. A failure then goes to the `error` event. */
  readonly push: (reply: Said) => Promise<void>;
  /** Sets a timer, if the turn is saved, and gives its id. */
  readonly schedule: (responseName: string, when: When) => string;
  readonly unschedule: (id: string) => boolean;
  /** For a slot's `validate`: the value offered. */
  readonly value?: unknown;
  /** Aborted when the action outlasts its time limit. */
  readonly signal: AbortSignal;
}

/** A response list, a chain's name, `'read'`, `'stay'`, `'end'` or `false` (the same as `'end'`), or nothing. */
export type ActionResult<V extends object = Vars, C extends object = ClientArgs> =
  readonly ResponseDefinition<V, C>[] | string | boolean | null | undefined | void;
export type Action<V extends object = Vars, C extends object = ClientArgs> = (
  context: ActionContext<V, C>,
) => ActionResult<V, C> | PromiseLike<ActionResult<V, C>>;

/** Gives a new session's variables. */
export type InitState<V extends object = Vars, C extends object = ClientArgs> = (
  client: Fields<C>,
) => FirstVars<V> | PromiseLike<FirstVars<V>>;
type FirstVars<V> = (string extends keyof V ? object : Partial<V>) | undefined;

/** What a response does once it has won. */
export interface EffectsDefinition<V extends object = Vars, C extends object = ClientArgs> {
  readonly set?: Readonly<Vars>;
  readonly action?: string | Action<V, C>;
  readonly say?: SayDefinition;
  /** Run in order, after the keys above. */
  readonly steps?: readonly (Pick<EffectsDefinition<V, C>, 'set' | 'action' | 'say'> & { readonly when?: string })[];
  readonly next?: string;
  /** Runs a response later, and pushes its replies. `after` and `at` are templates. */
  readonly later?: OneOrMany<{ readonly run: string } & ({ readonly after: Duration } | { readonly at: string })>;
  /** Leaves the conversation to a person. If nobody answers within `wait`, the bot takes over and says `say`. */
  readonly handOff?: boolean | { readonly wait?: Duration; readonly say?: SayDefinition };
}

export interface ResponseDefinition<V extends object = Vars, C extends object = ClientArgs> extends EffectsDefinition<
  V,
  C
> {
  readonly name?: string;
  readonly commands?: OneOrMany<string | RegExp>;
  readonly phrases?: OneOrMany<string>;
  readonly keywords?: OneOrMany<OneOrMany<string>>;
  readonly examples?: OneOrMany<string | { readonly text: string; readonly attributes?: ClientArgs }>;
  readonly title?: string;
  readonly when?: string;
  readonly anywhere?: boolean;
  readonly read?: string | OneOrMany<ResponseDefinition<V, C>>;
  /** Craneo's spelling: a handler, or `'read'` to read `responseList`. */
  readonly response?: Action<V, C> | string;
  readonly responseList?: readonly ResponseDefinition<V, C>[];
}

export interface SlotDefinition<V extends object = Vars, C extends object = ClientArgs> {
  readonly type?: string;
  readonly ask: SayDefinition;
  readonly invalid?: SayDefinition;
  readonly buttons?: OneOrMany<Button>;
  /** Answers with their values marked, as in `just [two](guests) of us`. One with no mark holds no value. */
  readonly examples?: OneOrMany<string>;
  readonly after?: OneOrMany<string>;
  readonly before?: OneOrMany<string>;
  /** A number, or for a date, time or duration a text such as `today`, `17:00` or `30 minutes`. */
  readonly min?: number | string;
  readonly max?: number | string;
  readonly prefer?: 'past' | 'future';
  /** The country of a phone number without one, such as `GB`. */
  readonly region?: string;
  readonly integer?: boolean;
  /** Collects a list. */
  readonly many?: boolean;
  /** "Skip" passes it. */
  readonly optional?: boolean;
  /** Also takes a value that its entity does not list, as it was typed. */
  readonly open?: boolean;
  /** Keeps its answer out of logs and remembered turns. */
  readonly secret?: boolean;
  /** What users call it, as in "change the date". */
  readonly title?: string;
  readonly retries?: number;
  readonly when?: string;
  /** Returns `false`, or a text to send, to refuse the value. */
  readonly validate?: string | Action<V, C>;
}

export interface ChainDefinition<V extends object = Vars, C extends object = ClientArgs> {
  readonly responses?: OneOrMany<ResponseDefinition<V, C>>;
  /** The default list answers what the chain's own responses do not. */
  readonly inherit?: boolean;
  readonly slots?: Readonly<Record<string, SlotDefinition<V, C>>>;
  /** Reads the values back. `done` then needs a yes, and a no runs `declined`. */
  readonly confirm?: SayDefinition;
  readonly done?: EffectsDefinition<V, C> | SayDefinition;
  readonly declined?: EffectsDefinition<V, C> | SayDefinition;
  readonly retries?: number;
  readonly giveUp?: EffectsDefinition<V, C> | SayDefinition;
}
