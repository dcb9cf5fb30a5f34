import { regionOf } from '../../languages/index.js';
import { refusalsIn, type Refusals } from '../../languages/refusals.js';
import { Budget } from '../../match/guard/budget.js';
import { Message } from '../../match/message.js';
import type { EntityContext, EntityMatch } from '../../values/entity.js';
import { Dialogue } from '../dialogue/dialogue.js';
import { NOT_FOUND, type ClassifyContext } from '../host/contract.js';
import type { Mark } from '../host/tagger-contract.js';
import { blankResponse, type List, type Response, type Scope, type Template } from '../model.js';
import type { ExplanationNotes } from '../observe/explanation-notes.js';
import type { TurnHooks } from '../observe/turn-hooks.js';
import type { Request } from '../request.js';
import type { Session } from '../session/record.js';
import { Secrets } from '../session/secrets.js';
import type { Answer, Captures, Reply, Turn, Via } from '../types.js';
import type { Choice } from './choice.js';
import type { Services } from './services.js';

/** A turn in the making. Nothing in it outlives the turn unless the session is saved. */
export class Exchange {
  readonly dialogue: Dialogue;
  readonly replies: Reply[] = [];
  /** The time that all the turn's patterns share. */
  readonly budget = new Budget();
  message: Message;
  /** The list being read. */
  list: List;
  /** The winners so far: those of a read chain, then the one that answers. */
  choices: Choice[] = [];
  captures: Captures = {};
  /** Where a tagger found values in `message.raw`. Undefined when none ran. */
  marks: readonly Mark[] | undefined;
  /** The responses that came near, best first, when no classifier chose one. */
  guesses: readonly Choice[] = [];
  /** An answer for each sentence so far. */
  readonly parts: (Answer & { text: string })[] = [];
  /** Buttons that look like payloads only through what a template put in them, which may be the user's own text. */
  echoes: Set<string> | undefined;
  readonly notes: ExplanationNotes | undefined;
  /** Only in a bot that has secret slots. */
  readonly secrets: Secrets | undefined;
  /** Whether this is only an explanation, which must leave no mark. */
  rehearsing = false;
  /** The timers set, and what is pushed once the turn is saved. */
  later: Turn['later'];
  pushes: Reply[][] | undefined;
  /** Whether the turn handed off, or its message is one for the staff. */
  forStaff = false;
  /** Whether the turn found that nobody had answered a hand-off in time. */
  tookOver = false;
  #found: Map<string, readonly EntityMatch[]> | undefined;
  #refusals: { text: string; found: Refusals | undefined } | undefined;

  constructor(
    readonly services: Services,
    readonly request: Request,
    readonly session: Session,
    readonly now: number,
    readonly hooks?: TurnHooks,
  ) {
    this.notes = hooks?.notes;
    const { model, secretSlots } = services;
    this.secrets = secretSlots.size > 0 ? new Secrets(model, secretSlots, session) : undefined;
    this.dialogue = new Dialogue(services, request.key, session, now);
    this.message = this.#read(request.text);
    this.list = this.dialogue.list;
  }

  /** Starts afresh on another text, from the active list. */
  begin(text: string): void {
    this.message = this.#read(text);
    this.#found = undefined;
    this.list = this.dialogue.list;
    this.choices = [];
    this.captures = {};
    this.marks = undefined;
    this.guesses = [];
  }

  get path(): string[] {
    return this.choices.map(({ response, via, guessing }) => (via === 'none' && !guessing ? NOT_FOUND : response.name));
  }

  get classifyContext(): ClassifyContext {
    const { list, dialogue } = this;
    return {
      client: this.request.client,
      vars: this.session.vars,
      chain: list === dialogue.list ? dialogue.chain : list.name,
    };
  }

  get timezone(): unknown {
    return this.request.client.timezone ?? this.services.model.timezone;
  }

  entityContext(asked: boolean, region?: string): EntityContext {
    const { now, timezone } = this;
    const { language } = this.services.model;
    return { language, now, timezone, client: this.request.client, asked, region: region ?? regionOf(language) };
  }

  /** The values of a type in the message. */
  find(type: string, asked: boolean, region?: string): readonly EntityMatch[] {
    const key = `${asked} ${region} ${type}`;
    const found =
      this.#found?.get(key) ?? this.services.entities.find(type, this.message, this.entityContext(asked, region));
    (this.#found ??= new Map()).set(key, found);
    return found;
  }

  /** Each classifier asks about the same text. */
  refusalsIn(text: string): Refusals | undefined {
    if (this.#refusals?.text !== text) this.#refusals = { text, found: refusalsIn(text, this.services.model.language) };
    return this.#refusals.found;
  }

  take(choice: Choice): void {
    this.choices.push(choice);
    this.captures = this.#with(choice.captures);
  }

  /** Ends a turn in which no response runs. */
  pass(via: Via): void {
    this.take({ response: blankResponse('', this.list.place), via });
    this.conclude();
  }

  hasTaken(response: Response): boolean {
    return this.choices.some((choice) => choice.response === response);
  }

  scope(captures?: Captures): Scope {
    const { message, session, request, path } = this;
    return {
      message: message.raw,
      captures: this.#with(captures),
      vars: session.vars,
      client: request.client,
      path,
      clock: this,
    };
  }

  /** Notes how the current text was answered. */
  conclude(): void {
    const { via, classifier = null, confidence = via === 'none' ? 0 : 1 } = this.choices.at(-1) as Choice;
    const { path, captures, message } = this;
    this.parts.push({
      text: message.raw,
      response: path.at(-1) as string,
      path,
      via,
      classifier,
      confidence,
      captures,
    });
  }

  /** Once the turn has ended, or failed with `error`. */
  settleSecrets(error?: unknown): void {
    const { secrets, parts, request, message, captures } = this;
    if (!secrets) return;
    const understood = error === undefined && parts.every(({ via }) => via !== 'none') && !this.session.question;
    secrets.settle(request.text, [...parts, { text: message.raw, captures }], understood);
    if (error instanceof Error) secrets.cleanse(error);
  }

  /** Renders what will be said or stored. */
  render<Value>(template: Template<Value>, scope = this.scope()): Value {
    const result = template.render(scope);
    return this.secrets ? this.secrets.rendered(template, result) : result;
  }

  toTurn(): Turn {
    const { parts, replies, session, dialogue } = this;
    const main = (parts.findLast(({ via }) => via !== 'none') ?? parts[0]) as Answer;
    const { response, path, via, classifier, confidence, captures } = main;
    const vars = { ...session.vars };
    const turn: Turn = { replies, response, path, via, classifier, confidence, captures, vars, chain: dialogue.chain };
    if (parts.length > 1) turn.sentences = parts;
    if (this.later) turn.later = this.later;
    if (session.handOff) turn.handedOff = true;
    if (this.secrets && dialogue.slot?.secret) turn.secret = true;
    return turn;
  }

  #read(text: string): Message {
    let context: EntityContext | undefined;
    const message: Message = new Message(text, this.budget, (type) =>
      this.services.entities.find(type, message, (context ??= { ...this.entityContext(true), inPhrase: true })),
    );
    return message;
  }

  /** An inner list's captures lie over those of the responses that led to it. */
  #with(captures: Captures | undefined): Captures {
    if (!captures) return this.captures;
    return this.choices.length > 0 && this.choices[0]?.captures !== captures
      ? { ...this.captures, ...captures }
      : captures;
  }
}
