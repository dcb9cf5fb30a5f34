import type { Slot, Response } from '../model.js';
import type { Request } from '../request.js';
import type { OpenSession } from '../session/load-and-save.js';
import type { Secrets } from '../session/secrets.js';
import type { ActionContext, Reply, Turn } from '../types.js';
import type { ExplanationNotes } from './explanation-notes.js';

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
export interface TurnHooks {
  readonly notes?: ExplanationNotes;
  /** Gives the number to use in place of `drawn`. */
  draw?(drawn: number): number;
  /** Gives the action's result. `run` calls the real one, and throws if there is none. */
  act?(call: ActionCall, run: () => unknown): unknown;
  /** Hears each response that runs, with `done` and `giveUp`. */
  responded?(response: Response): void;
  /** `asked` is the slot whose question the turn ended on. */
  saved?(turn: Turn, asked: Slot | undefined, secrets?: Secrets): void;
  /** `apology` is what `onError` answered. */
  failed?(error: unknown, secrets?: Secrets, apology?: Turn): void;
}

/** Called with the session as it was loaded, before the turn has touched it. */
export type HooksMaker = (request: Request, open: OpenSession, now: number) => TurnHooks;
