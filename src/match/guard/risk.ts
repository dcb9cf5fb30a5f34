import { BareCommand, ExactCommand } from '../commands/command.js';
import type { Pattern } from '../pattern.js';
import { analyse } from './bound.js';
import { ease } from './ease.js';
import { runWithTimeout } from './timeout.js';

export interface Risk {
  readonly kind: 'exponential' | 'polynomial';
  /** A message on which the pattern was seen to be slow. */
  readonly witness: string;
}

const LOWEST_DEGREE = 4;
const SLOW_MS = 50;

/** How a command can blow up. The bound alone would cry wolf, so a risk is reported only with a message that shows it. */
export function riskOf(pattern: Pattern): Risk | undefined {
  let regex: RegExp;
  if (pattern instanceof ExactCommand) regex = pattern.regex;
  else if (pattern instanceof BareCommand) regex = new RegExp(pattern.expression, 'iu');
  else return undefined;
  const bound = analyse(regex.source, regex.flags);
  if (!bound) return undefined;
  const exponential = (bound[0] ?? 0) > 1e9;
  if (!exponential && bound.length <= LOWEST_DEGREE) return undefined;
  const eased = ease(regex);
  const witness = suspects(regex.source).find(
    (text) => runWithTimeout(() => text.search(eased), SLOW_MS) === undefined,
  );
  if (witness === undefined) return undefined;
  return { kind: exponential ? 'exponential' : 'polynomial', witness };
}

/** The pattern's own words, repeated, and then a character that spoils the match. */
function suspects(source: string): string[] {
  const words = source.replace(/\\./g, ' ').match(/[\p{L}\p{N}]+/gu) ?? [];
  const units = new Set([words.join(''), `${words.join(' ')} `, 'a', '1', ' ', 'a ', ...words.slice(0, 8)]);
  units.delete('');
  return [...units].flatMap((unit) => {
    const run = unit.repeat(Math.ceil(1000 / unit.length));
    return [`${run}\n!`, `${words[0] ?? ''} ${run}\n!`, unit.repeat(30)];
  });
}
