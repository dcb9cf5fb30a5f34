import { ExactCommand } from '../../../match/commands/command.js';
import { Message } from '../../../match/message.js';
import type { Pattern } from '../../../match/pattern.js';
import { escapesOf } from './escapes.js';
import { samplesOf } from './samples.js';
import { shapeOf } from './shape.js';

const MOST_TRIES = 2000;

export interface Cover {
  /** The earlier patterns that take its messages. The first one takes `proof`. */
  readonly takers: readonly Pattern[];
  readonly proof: string;
  /** False if no message gets past them that was tried, but some were not. */
  readonly certain: boolean;
}

const areTwins = (a: Pattern, b: Pattern): boolean => a.kind === b.kind && a.source === b.source;
/** Forbids text, so that only the very words it forbids would show that a later pattern lives. */
const forbids = (pattern: Pattern): boolean => pattern.kind === 'command' && /\(\?<?!/.test(pattern.source);

/** How earlier patterns take every message of `pattern`. Undefined if one gets past them, or if none can be made. */
export function coverOf(pattern: Pattern, takerOf: (message: Message) => Pattern | undefined): Cover | undefined {
  const shape = shapeOf(pattern);
  if (!shape) return undefined;
  const takers = new Set<Pattern>();
  let proof: string | undefined;
  const getsPast = (text: string): boolean => {
    const message = new Message(text);
    if (!pattern.exec(message)) return false;
    const taker = takerOf(message);
    if (!taker) return true;
    takers.add(taker);
    proof ??= text;
    return false;
  };
  const cover = (certain: boolean): Cover | undefined =>
    proof === undefined ? undefined : { takers: [...takers], proof, certain };

  for (const text of samplesOf(shape)) {
    if (getsPast(text)) return undefined;
    if ([...takers].some((taker) => areTwins(taker, pattern))) return cover(true);
  }
  if (takers.size === 0) return undefined;
  const startSearch = (): Generator<string, boolean> => {
    const rivals = [...takers].flatMap((taker) => shapeOf(taker) ?? []);
    return escapesOf(shape, rivals, ![pattern, ...takers].some((one) => one instanceof ExactCommand));
  };
  let search = startSearch();
  let complete = false;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const step = search.next();
    if (step.done) {
      complete = step.value;
      break;
    }
    const known = takers.size;
    if (getsPast(step.value)) return undefined;
    // A taker that the samples missed. Each new start costs a share of the tries.
    if (takers.size > known) [search, tries] = [startSearch(), tries + MOST_TRIES / 20];
  }
  return !complete && [...takers].some(forbids) ? undefined : cover(complete);
}
