// Upper bounds on the steps of one search, by the message's length.
import { BoundedMap } from '../../bounded-map.js';
import { parseRegex } from '../regex-tree.js';
import { Backtracking, DONE } from './backtracking.js';
import { HIGHEST_DEGREE, LENGTH, times, UNBOUNDED, type Polynomial } from './polynomial.js';

const CACHE_SIZE = 2000;
const LONGEST_SOURCE = 4000;
const cache = new BoundedMap<string, Polynomial>(CACHE_SIZE);

/** From counting operators, with no parser. Enough for most patterns on a chat-sized message. */
export function roughBoundOf(source: string, flags: string): Polynomial {
  if (flags.includes('v') || /\\[1-9k]/.test(source)) return UNBOUNDED;
  const shape = source.replace(/\\[^]|\[(?:\\[^]|[^\\\]])*\]/g, 'x').replace(/([(*+])\?/g, '$1');
  if (/\)[*+{]/.test(shape)) return UNBOUNDED;
  let degree = shape.startsWith('^') && !shape.includes('|') && !flags.includes('m') ? 0 : 1;
  let factor = shape.length + 1;
  for (const character of shape) {
    if (character === '*' || character === '+' || character === '{') degree++;
    else if (character === '?' || character === '|') factor *= 2;
  }
  if (degree > HIGHEST_DEGREE) return UNBOUNDED;
  const bound = new Array<number>(Math.max(degree, 1) + 1).fill(0);
  bound[1] = 1;
  bound[degree] = factor;
  return bound;
}

/** From the syntax tree. Cached, because a list made at run time brings the same sources every turn. */
export function boundOf(source: string, flags: string): Polynomial {
  if (source.length > LONGEST_SOURCE) return UNBOUNDED;
  const key = `${flags}/${source}`;
  let bound = cache.get(key);
  if (!bound) cache.set(key, (bound = analyse(source, flags) ?? UNBOUNDED));
  return bound;
}

/** Undefined where the syntax is not understood. */
export function analyse(source: string, flags: string): Polynomial | undefined {
  const tree = parseRegex(source, flags);
  if (!tree) return undefined;
  const multiline = flags.includes('m');
  const backtracking = new Backtracking(multiline);
  const { work } = backtracking.choice(tree.alternatives, DONE);
  if (backtracking.unsure) return undefined;
  const anchored = !multiline && tree.alternatives.every(({ elements }) => elements[0]?.raw === '^');
  return anchored ? [work[0] ?? 0, (work[1] ?? 0) + tree.alternatives.length, ...work.slice(2)] : times(work, LENGTH);
}
