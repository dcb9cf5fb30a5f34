import { distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < least && edits < candidate.length) [best, least] = [candidate, edits];
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`;
}
