import type { Message } from './message.js';

/** `'0'` is the whole match; numbered groups, named groups and wildcards follow. */
export type Captures = Record<string, unknown>;

export interface Pattern {
  readonly kind: 'command' | 'phrase';
  /** As the author wrote it. */
  readonly source: string;
  /** The types that a phrase's wildcards name. */
  readonly types?: readonly string[];
  exec(message: Message): Captures | undefined;
}

/** A mistake in a command, phrase or rule. The message gives the cause and the fix; the caller adds the place. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
}

/** Plain assignment would lose a capture named `__proto__`. */
export function setCapture(captures: Captures, name: string, value: unknown): void {
  if (name !== '__proto__') captures[name] = value;
  else Object.defineProperty(captures, name, { value, enumerable: true, writable: true, configurable: true });
}

/** A pattern as an error message shows it: on one line, and short. */
export function quoted(source: string): string {
  const shown = source.length > 60 ? `${source.slice(0, 57)}...` : source;
  return `"${shown.replace(/\p{Cc}/gu, (control) => (control === '\b' ? '\\b' : ' '))}"`;
}
