export interface Limits {
  /** Characters in a message. */
  readonly messageLength: number;
  /** Characters in a session's JSON. */
  readonly sessionSize: number;
  /** Milliseconds after which an idle session is forgotten. */
  readonly sessionLife: number;
  /** Milliseconds for an async handler or action. */
  readonly handlerTime: number;
  /** Milliseconds for an async classifier's answer. */
  readonly classifierTime: number;
  /** Milliseconds for an async plugin's `create`. */
  readonly setupTime: number;
  /** Chains that can wait under the active one. */
  readonly digressions: number;
  /** Timers that one user can have. */
  readonly timers: number;
  /** Pushes that can wait for one user. */
  readonly waitingReplies: number;
}

export const DAY = 24 * 60 * 60 * 1000;

export const defaultLimits: Limits = {
  messageLength: 4096,
  sessionSize: 65_536,
  sessionLife: 30 * DAY,
  handlerTime: 10_000,
  classifierTime: 2000,
  setupTime: 30_000,
  digressions: 3,
  timers: 1000,
  waitingReplies: 1000,
};
