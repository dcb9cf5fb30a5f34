import type { Lexicon } from './lexicon.js';
import type { Token } from './tokens.js';

/**
 * What a word beside a value may do to it. One that `changes` it does so from either side, as "million" and "ago" can;
 * one that `leads` only from before it, and one that `trails` only from after. A link, such as "of", passes on to the next.
 */
export type Influence = 'changes' | 'leads' | 'trails' | 'link';

const MOST_LINKS = 3;

/**
 * The rule of every type: where a word next to a value could change it, and the grammar did not take that word in, there
 * is no value. So "a week on Friday" is never Friday. The value is the tokens from `from` up to `to`.
 */
export function standsAlone(
  tokens: readonly Token[],
  from: number,
  to: number,
  influences: Lexicon<Influence>,
): boolean {
  for (let at = to, links = 0; links <= MOST_LINKS; links++) {
    const after = influences.at(tokens, at);
    if (after?.value === 'changes' || after?.value === 'trails') return false;
    if (after?.value !== 'link') break;
    at = after.next;
  }
  for (let at = from, links = 0; links <= MOST_LINKS; links++) {
    const before = influences.before(tokens, at);
    if (before?.value === 'changes' || before?.value === 'leads') return false;
    if (before?.value !== 'link') break;
    at = before.start;
  }
  return true;
}
