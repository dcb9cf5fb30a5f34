/** Among shorter words, one edit usually gives another real word. */
const SHORTEST = 5;

/**
 * Finds the known word that is one slip away: a letter added, dropped or changed, or two swapped. The first letter
 * must agree, as it nearly always does in a typo.
 */
export function createSpeller(known: Iterable<string>): (word: string) => string | undefined {
  const shelves = new Map<string, string[]>();
  for (const word of known) {
    if (word.length < SHORTEST) continue;
    const key = shelfOf(word, word.length);
    const shelf = shelves.get(key);
    if (shelf) shelf.push(word);
    else shelves.set(key, [word]);
  }
  return (word) => {
    // Another number is not a typo.
    if (word.length < SHORTEST || /\d/.test(word)) return undefined;
    for (const length of [word.length + 1, word.length, word.length - 1]) {
      const found = shelves.get(shelfOf(word, length))?.find((candidate) => oneSlipApart(word, candidate));
      if (found !== undefined) return found;
    }
    return undefined;
  };
}

function shelfOf(word: string, length: number): string {
  return `${word.charAt(0)}${length}`;
}

function oneSlipApart(a: string, b: string): boolean {
  let start = 0;
  let endA = a.length;
  let endB = b.length;
  while (start < endA && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) {
    endA--;
    endB--;
  }
  if (endA - start <= 1 && endB - start <= 1) return true;
  return endA - start === 2 && endB - start === 2 && a[start] === b[start + 1] && a[start + 1] === b[start];
}
