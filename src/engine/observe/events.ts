import type { Place, ReparteeError } from '../../errors.js';
import type { ClientArgs, Turn } from '../types.js';

/** Whose turn an event belongs to. */
export interface TurnContext {
  readonly message: string;
  readonly client: ClientArgs;
  /** The session's key in the store. */
  readonly session: string;
}

export interface Transition {
  readonly from: string | null;
  readonly to: string | null;
  /** `lost` means that the chain has left the file, or was made at run time by another process. */
  readonly reason: 'response' | 'timeout' | 'lost';
}

export type WarningCode =
  | 'CONVERSATION'
  | 'MISSING_ACTION'
  | 'CHAIN_LOST'
  | 'CLASSIFIER'
  | 'ENTITY'
  | 'PATTERN_TIMEOUT'
  | 'LISTENER'
  | 'LOG'
  | 'DIGRESSION_DEPTH';

export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
  readonly place?: Place;
}

export interface BotEvents {
  turn: (turn: Turn, context: TurnContext) => void;
  notFound: (turn: Turn, context: TurnContext) => void;
  transition: (transition: Transition, context: TurnContext) => void;
  warning: (warning: Warning) => void;
  error: (error: ReparteeError, context: TurnContext) => void;
}
