import type { Token } from './tokens.js';

const SIGNS = new Map([
  ['+', 1],
  ['-', -1],
]);

/**
 * The direction of "+3 days" or "-30 min". Other marks only join or part things: "2-3 days", "Paris - 3 days", "flight + 3
 * days". So a sign touches its number and nothing before it, though a plus may stand free where a value has just ended.
 */
export function signAt(tokens: readonly Token[], at: number, afterValue = false): number | undefined {
  const [mark, number] = [tokens[at], tokens[at + 1]];
  const sign = SIGNS.get(mark?.text ?? '');
  if (!sign || number?.kind !== 'digits') return undefined;
  return (mark!.spaced && !number.spaced) || (sign > 0 && (afterValue || at === 0)) ? sign : undefined;
}
