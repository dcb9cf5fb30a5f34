import type { Place, ReparteeError } from '../../errors.js';
import type { ClientArgs, Fields, Reply, Turn, Vars } from '../types.js';

/** Whom an event is about. */
export interface PushContext<C extends object = ClientArgs> {
  readonly client: Fields<C>;
  /** The session's key in the store. */
  readonly session: string;
}

/** Whose turn an event belongs to. */
export interface TurnContext<C extends object = ClientArgs> extends PushContext<C> {
  readonly message: string;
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
  | 'LATE_SAY'
  | 'CHAIN_LOST'
  | 'FORM_CHANGED'
  | 'CLASSIFIER'
  | 'TAGGER'
  | 'ENTITY'
  | 'PATTERN_TIMEOUT'
  | 'LISTENER'
  | 'LOG'
  | 'STORE'
  | 'DELIVERY'
  | 'DIGRESSION_DEPTH';

export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
  readonly place?: Place;
}

export interface BotEvents<V extends object = Vars, C extends object = ClientArgs> {
  turn: (turn: Turn<V>, context: TurnContext<C>) => void;
  notFound: (turn: Turn<V>, context: TurnContext<C>) => void;
  transition: (transition: Transition, context: TurnContext<C>) => void;
  push: (replies: Reply[], context: PushContext<C>) => void;
  /** The turn that hands off, and each message that comes until the bot has the conversation again. */
  handOff: (turn: Turn<V>, context: TurnContext<C>) => void;
  handBack: (context: PushContext<C>) => void;
  warning: (warning: Warning) => void;
  error: (error: ReparteeError, context: TurnContext<C>) => void;
}
