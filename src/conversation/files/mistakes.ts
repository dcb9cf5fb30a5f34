import { MAX_NESTING } from './limits.js';

/** Thrown inside a parser to stop at a mistake after which nothing can be trusted. */
export class Refusal extends Error {
  constructor(
    readonly at: number,
    message: string,
    /** Where the lists and maps that were still open start. */
    readonly open: readonly number[] = [],
  ) {
    super(message);
  }
}

export const TOO_DEEP = `lists and maps are nested more than ${MAX_NESTING} deep. Move the inner part to a named chain.`;

export const FENCE = 'this is a Markdown code fence. Remove the line.';

export function duplicateKey(key: string, firstLine: number): string {
  return `the key ${JSON.stringify(key)} is already on line ${firstLine}. Remove one, or join their values in one list.`;
}

/** The first backslash pair in double-quoted source that is not an escape which text has a use for. */
export function eatenBackslash(source: string): string | undefined {
  return source.match(/\\(?:x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|[^])/gi)?.find((pair) => /^\\[^nrt"/\\\s]$/.test(pair));
}
