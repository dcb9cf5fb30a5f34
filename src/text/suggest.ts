import { distance } from 'fastest-levenshtein';

const lettersOf = (word: string): string => [...word].sort().join('');

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const known = candidate.toLowerCase();
    // Swapped letters are one slip, not two.
    const edits = distance(typed, known) - (lettersOf(typed) === lettersOf(known) ? 1 : 0);
    if (edits < least && edits < candidate.length) [best, least] = [candidate, edits];
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`;
}
