import type { Message } from './message.js';
import type { Captures, Pattern } from './pattern.js';

export interface Matcher {
  /** The first pattern, in order, that matches and that `accept` takes. */
  first(
    message: Message,
    accept: (index: number, captures: Captures) => boolean,
  ): { index: number; captures: Captures } | undefined;
  /** Builds the index now, if the list is long enough to want one. */
  prepare(): void;
}

export function createMatcher(patterns: readonly Pattern[]): Matcher {
  return {
    prepare() {},
    first(message, accept) {
      for (let index = 0; index < patterns.length; index++) {
        const captures = patterns[index]?.exec(message);
        if (captures && accept(index, captures)) return { index, captures };
      }
      return undefined;
    },
  };
}
