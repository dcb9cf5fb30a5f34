/** Every error code, with its meaning. `docs/errors.md` lists them for users. */
export const errorCodes = {
  ERR_CONVERSATION: 'A conversation or data file, or a definition in code, has mistakes.',
  ERR_ARGUMENT: 'A function was given an argument that it cannot use.',
  ERR_MODULE: 'A module of actions or plugins could not be loaded.',
  ERR_PLUGIN: 'A plugin is malformed.',
  ERR_MESSAGE_TOO_LONG: 'The message is longer than the limit.',
  ERR_UNKNOWN_ACTION: 'A response names an action that the bot was not given.',
  ERR_HANDLER_FAILED: 'A handler or action threw.',
  ERR_HANDLER_TIMEOUT: 'A handler or action outlasted its time limit.',
  ERR_HANDLER_RESULT: 'A handler or action returned something that the bot cannot follow.',
  ERR_READ_CYCLE: 'A read chain came back to a list that it had already read.',
  ERR_FORM_CYCLE: 'Forms with nothing to ask kept opening each other.',
  ERR_UNKNOWN_RESPONSE: '`trigger` was given a name that no response has, or a talkify bot has no skill for a message.',
  ERR_TEMPLATE: 'A template failed while it was rendered.',
  ERR_SESSION_TOO_LARGE: 'The session would be larger than the limit.',
  ERR_SESSION_NOT_JSON: 'A variable holds something that JSON cannot store.',
  ERR_SESSION_DAMAGED: 'A stored session cannot be read.',
  ERR_SESSION_VERSION: 'A stored session was written by a newer release.',
  ERR_TOO_MANY: 'The user has as many timers, or waiting replies, as the limit allows.',
  ERR_STORE: 'The session store failed.',
  ERR_STORE_BUSY: 'Another process held the session for longer than a turn may wait.',
  ERR_STORE_LOCK_LOST: 'The process stalled and another took the session over, so the turn was not saved.',
  ERR_SERVER: 'The server could not start.',
  ERR_LOG: 'A message log cannot be written or read.',
  ERR_CLOSED: 'The bot has been closed.',
} as const;

export type ErrorCode = keyof typeof errorCodes;

/** Where something was written. For a definition in code, `file` is a path such as `responses[2].say`. */
export interface Place {
  readonly file: string;
  /** In a workbook, where `line` is the row. */
  readonly sheet?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
}

/** One mistake. The message says what is wrong and what to do about it. */
export interface Problem extends Place {
  readonly message: string;
}

const typeErrors = new WeakSet<object>();

export class ReparteeError extends Error {
  override readonly name = 'ReparteeError';
  readonly code: ErrorCode;
  /** Each mistake found, when the code is `ERR_CONVERSATION`. */
  readonly problems: readonly Problem[];

  constructor(code: ErrorCode, message: string, details: { cause?: unknown; problems?: readonly Problem[] } = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.problems = details.problems ?? [];
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === ReparteeError && typeErrors.has(value as object));
  }
}

/** A `TypeError` that `instanceof` also takes for a `ReparteeError`, where programs catch it as either. */
export function reparteeTypeError(code: ErrorCode, message: string): TypeError {
  const error = Object.assign(new TypeError(message), { code, problems: [] });
  typeErrors.add(error);
  return error;
}

export function formatPlace({ file, sheet, line, column }: Place): string {
  if (sheet !== undefined) return `${file} (sheet ${JSON.stringify(sheet)}${line ? `, row ${line}` : ''})`;
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export function formatProblem(problem: Problem): string {
  return `${formatPlace(problem)} ${problem.message}`;
}

const PROBLEMS_SHOWN = 50;

/** One error for all the mistakes found, each once, in file order. */
export function conversationError(found: readonly Problem[]): ReparteeError {
  const files = [...new Set(found.map((problem) => problem.file))];
  const rank = new Map(files.map((file, index) => [file, index]));
  const problems = [...new Map(found.map((problem) => [formatProblem(problem), problem])).values()].sort(
    (a, b) =>
      (rank.get(a.file) ?? 0) - (rank.get(b.file) ?? 0) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
  const lines = problems.slice(0, PROBLEMS_SHOWN).map(formatProblem);
  if (problems.length > PROBLEMS_SHOWN) lines.push(`and ${problems.length - PROBLEMS_SHOWN} more`);
  return new ReparteeError('ERR_CONVERSATION', lines.join('\n'), { problems });
}

/** The message of whatever was thrown. */
export function reasonOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  try {
    return String(thrown);
  } catch {
    return 'a value that is not an Error';
  }
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(reasonOf(thrown));
}
