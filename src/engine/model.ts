import type { Place, Problem } from '../errors.js';
import type { Captures, Pattern } from '../match/pattern.js';
import type { EntityContext, EntityFinder } from '../values/entity.js';
import type { Measure } from '../values/measure.js';
import type { ClassifierPlugin } from './host/contract.js';
import type { Mark, TaggerPlugin } from './host/tagger-contract.js';
import type { Formatted } from './reply/types.js';
import type { Action, ClientArgs, ResponseDefinition, Vars } from './types.js';

export interface Clock {
  readonly now: number;
  /** The client's, or else the bot's. */
  readonly timezone: unknown;
}

/** What templates and conditions can read. */
export interface Scope {
  readonly message: string;
  readonly captures: Captures;
  readonly vars: Vars;
  readonly client: ClientArgs;
  readonly path: readonly string[];
  /** For the date filters. It is no variable. */
  readonly clock: Clock;
}

export interface Template<Value = string> {
  readonly source: string;
  readonly place: Place;
  render(scope: Scope): Value;
}

/** With neither `value` nor `url`, it sends its title. */
export interface ButtonTemplate {
  readonly title: Template;
  readonly value?: Template;
  readonly url?: Template;
}

export interface ReplyTemplate {
  readonly text?: Template;
  readonly markdown?: Template<Formatted>;
  readonly image?: { readonly url: Template; readonly alt?: Template };
  readonly buttons: readonly ButtonTemplate[];
}

export type Say = ReplyTemplate | { readonly oneOf: readonly (readonly Say[])[] };

export interface Example {
  /** Without its mark-up. */
  readonly text: string;
  /** Undefined where it marks nothing. */
  readonly marks?: readonly Mark[];
  readonly place: Place;
  readonly attributes?: Readonly<Record<string, unknown>>;
}

export interface Later {
  readonly run: string;
  readonly kind: 'after' | 'at';
  readonly time: Template;
}

export interface Response {
  readonly name: string;
  readonly place: Place;
  readonly patterns: readonly Pattern[];
  /** Where each pattern was written. */
  readonly patternPlaces: readonly Place[];
  readonly keywords: readonly (readonly string[])[];
  readonly examples: Example[];
  /** What a "did you mean" button says. */
  readonly title?: Template;
  readonly when?: Template<boolean>;
  readonly anywhere: boolean;
  readonly set: readonly (readonly [name: string, value: Template<unknown>])[];
  /** A function, or the name of one in the bot's `actions`. */
  readonly action?: Action | string;
  readonly say: readonly Say[];
  readonly next?: List | 'stay' | 'end';
  /** Each has only `when`, `set`, `action` and `say`. */
  readonly steps?: readonly Response[];
  readonly later?: readonly Later[];
  /** `say` is for when nobody has answered within `wait` milliseconds. */
  readonly handOff?: { readonly wait: number; readonly say: readonly Say[] };
  readonly read?: List;
  /** False when the handler decides whether `read` is followed. */
  readonly alwaysReads: boolean;
}

/** A response that matches nothing and does nothing. */
export function blankResponse(name: string, place: Place): Response {
  const triggers = { patterns: [], patternPlaces: [], keywords: [], examples: [], anywhere: false };
  return { name, place, ...triggers, set: [], say: [], alwaysReads: false };
}

export interface Bound {
  readonly template: Template;
  /** Nothing where the template renders to nothing. */
  read(scope: Scope, context: EntityContext): Measure | undefined;
}

export interface Slot {
  readonly name: string;
  readonly place: Place;
  readonly type: string;
  readonly ask: readonly Say[];
  readonly invalid: readonly Say[];
  readonly buttons: readonly ButtonTemplate[];
  /** Answers to its question, for the tagger. */
  readonly examples: readonly Example[];
  /** Cues, each as its words: the value comes after one of these, or before one of those. */
  readonly after: readonly (readonly string[])[];
  readonly before: readonly (readonly string[])[];
  readonly min?: Bound;
  readonly max?: Bound;
  readonly prefer?: 'past' | 'future';
  readonly region?: string;
  readonly integer?: boolean;
  /** Its value is a list. */
  readonly many?: boolean;
  /** It also takes a value that its type does not know. */
  readonly open?: boolean;
  readonly optional?: boolean;
  /** Keeps its answer out of logs and remembered turns. */
  readonly secret?: boolean;
  /** What users call it, as in "change the date". */
  readonly title?: string;
  readonly retries?: number;
  readonly when?: Template<boolean>;
  readonly validate?: Action | string;
}

/** The name of a form's read-back, where a slot's would stand. */
export const CONFIRM = '@confirm';

export interface Form {
  readonly slots: readonly Slot[];
  /** The read-back, as a yes-or-no question whose answer is no variable. */
  readonly confirm?: Slot;
  readonly done: Response;
  /** Present with `confirm`. */
  readonly declined?: Response;
}

export interface List {
  /** A chain's name, the reading response's for a list written in place, or `null` for the default list. */
  readonly name: string | null;
  readonly place: Place;
  /** In order, `commandNotFound` included. */
  readonly responses: Response[];
  /** The list as it was written, for handlers to see. */
  readonly definition: readonly ResponseDefinition[];
  form?: Form;
  /** Whether the default list answers what this one does not. */
  inherits?: boolean;
  /** How often the chain asks again before `giveUp` runs. */
  retries?: number;
  giveUp?: Response;
}

/** A list's responses, with its `done`, `declined` and `giveUp`. */
export function allResponses({ responses, form, giveUp }: List): Response[] {
  return [...responses, ...[form?.done, form?.declined, giveUp].filter((ending) => ending !== undefined)];
}

/** With `when: false`, it only lends its examples to the chains that inherit. */
export const neverAnswers = ({ when }: Response): boolean => when?.source === 'false';

/** A response, and then its steps. */
export const withSteps = (response: Response): Response[] => [response, ...(response.steps ?? [])];

/** A form's slots, and then its read-back. */
export const questionsOf = ({ form }: List): Slot[] => [
  ...(form?.slots ?? []),
  ...(form?.confirm ? [form.confirm] : []),
];

/** Every action that the bot refers to by name. */
export function namedActions({ lists, onError }: Model): { name: string; place: Place }[] {
  const uses = lists.flatMap((list) => [
    ...allResponses(list)
      .flatMap(withSteps)
      .map(({ action, place }) => ({ name: action, place })),
    ...(list.form?.slots ?? []).map(({ validate, place }) => ({ name: validate, place })),
  ]);
  for (const { action, place } of onError ? withSteps(onError) : []) uses.push({ name: action, place });
  return uses.flatMap(({ name, place }) => (typeof name === 'string' ? { name, place } : []));
}

export interface TypeUse {
  readonly type: string;
  readonly place: Place;
}

export interface ClassifierUse {
  readonly name: string;
  readonly place: Place;
  readonly threshold?: number;
  readonly options: Readonly<Record<string, unknown>>;
  /** Where paths in the options start. Default: the working directory. */
  readonly folder?: string;
  /** Finds the plugin, when none is registered under this name. */
  load(): ClassifierPlugin | Promise<ClassifierPlugin>;
}

export interface TaggerUse extends Omit<ClassifierUse, 'threshold' | 'load'> {
  /** Whether the conversation names none, so that any registered tagger takes its place. */
  readonly isDefault?: boolean;
  load(): TaggerPlugin | Promise<TaggerPlugin>;
}

/** A bot, whether it was written in files or in code. */
export interface Model {
  readonly name: string;
  readonly language: string;
  /** For a client that gives none. */
  readonly timezone?: string;
  /** Milliseconds after which an idle chain ends. */
  readonly timeout: number;
  /** Asks the user when the runner-up is within `margin` of the winner, or a miss reaches `floor`. */
  readonly clarify?: {
    readonly text: Template;
    readonly textForOne: Template;
    readonly margin: number;
    readonly floor: number;
  };
  /** The name of the response to run when a chat opens. */
  readonly greeting?: string;
  readonly onError?: Response;
  /** Whether any response hands off, so that recent messages are kept for the staff. */
  readonly handsOff: boolean;
  /** Whether each sentence of a message is answered. */
  readonly sentences: boolean;
  readonly entities: ReadonlyMap<string, EntityFinder>;
  /** Checked once plugins have had their chance to register types. */
  readonly typeUses: readonly TypeUse[];
  readonly root: List;
  readonly chains: ReadonlyMap<string, List>;
  /** The default list, the chains, and the lists written in place. */
  readonly lists: readonly List[];
  readonly classifiers: readonly ClassifierUse[];
  /** Undefined with `tagger: false`. */
  readonly tagger?: TaggerUse;
  /** Doubts that do not stop the bot from loading. */
  readonly warnings: readonly Problem[];
  /** Compiles a list that the handler of `maker` returned. */
  makeList(definition: readonly unknown[], maker: string): List;
}
