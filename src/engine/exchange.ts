import { Budget } from '../match/guard/budget.js';
import { Message } from '../match/message.js';
import { Dialogue } from './dialogue.js';
import type { List, Response, Scope } from './model.js';
import type { Runtime } from './runtime.js';
import type { Session } from './session.js';
import type { Captures, ClientArgs, Reply, Turn, Via } from './types.js';

/** A response that won, and how. */
export interface Choice {
  readonly response: Response;
  readonly via: Via;
  readonly captures?: Captures;
  readonly classifier?: string;
  readonly confidence?: number;
  /** A runner-up close enough to ask about. */
  readonly rival?: Choice;
}

export interface Request {
  readonly key: string;
  readonly text: string;
  readonly client: ClientArgs;
}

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

  constructor(
    readonly runtime: Runtime,
    readonly request: Request,
    readonly session: Session,
    readonly now: number,
  ) {
    this.dialogue = new Dialogue(runtime, request.key, session, now);
    this.message = new Message(request.text, this.budget);
    this.list = this.dialogue.list;
  }

  /** Starts afresh on another text, from the active list. */
  begin(text: string): void {
    this.message = new Message(text, this.budget);
    this.list = this.dialogue.list;
    this.choices = [];
    this.captures = {};
  }

  get path(): string[] {
    return this.choices.map(({ response }) => response.name);
  }

  take(choice: Choice): void {
    this.choices.push(choice);
    this.captures = this.#with(choice.captures);
  }

  hasTaken(response: Response): boolean {
    return this.choices.some((choice) => choice.response === response);
  }

  scope(captures?: Captures): Scope {
    const { message, session, request, path } = this;
    return { message: message.raw, captures: this.#with(captures), vars: session.vars, client: request.client, path };
  }

  toTurn(): Turn {
    const last = this.choices.at(-1) as Choice;
    return {
      replies: this.replies,
      response: last.response.name,
      path: this.path,
      via: last.via,
      classifier: last.classifier ?? null,
      confidence: last.confidence ?? (last.via === 'none' ? 0 : 1),
      captures: this.captures,
      vars: { ...this.session.vars },
      chain: this.dialogue.chain,
    };
  }

  /** An inner list's captures lie over those of the responses that led to it. */
  #with(captures: Captures | undefined): Captures {
    if (!captures) return this.captures;
    return this.choices.length > 0 && this.choices[0]?.captures !== captures
      ? { ...this.captures, ...captures }
      : captures;
  }
}
