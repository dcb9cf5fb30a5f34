import type { Exchange, Request } from '../turn/exchange.js';
import type { Response } from '../model.js';
import type { OpenSession } from '../session/load-and-save.js';
import type { Trace } from './explanation-notes.js';
import type { ActionContext, Reply, Turn } from '../types.js';

export interface ActionCall {
  /** Absent for a function written in place. */
  readonly name: string | undefined;
  /** The response or slot that it belongs to. */
  readonly owner: string;
  readonly context: ActionContext;
  /** What the action has said so far. */
  readonly said: readonly Reply[];
}

/** Watches one turn, and may stand in for its actions and random choices. Logs, replays and tests are built on it. */
export interface Witness {
  readonly trace?: Trace;
  /** Gives the number to use in place of `drawn`. */
  draw?(drawn: number): number;
  /** Gives the action's result. `run` calls the real one, and throws if there is none. */
  act?(call: ActionCall, run: () => unknown): unknown;
  /** Hears each response that runs, with `done` and `giveUp`. */
  responded?(response: Response): void;
  saved?(turn: Turn, exchange: Exchange): void;
  failed?(error: unknown): void;
}

/** Called with the session as it was loaded, before the turn has touched it. */
export type WitnessMaker = (request: Request, open: OpenSession, now: number) => Witness;
