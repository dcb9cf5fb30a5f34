/** Among shorter words, one edit usually gives another real word. */
const SHORTEST = 5;

interface Entry {
  readonly word: string;
  readonly letters: number;
}

/**
 * Finds the known word that is one slip away: a letter added, dropped or changed, or two swapped. The first letter
 * must agree, as it nearly always does in a typo.
 */
export function createSpeller(known: Iterable<string>): (word: string) => string | undefined {
  const shelves = new Map<number, Entry[]>();
  for (const word of known) {
    if (word.length < SHORTEST) continue;
    const key = shelfOf(word, word.length);
    const shelf = shelves.get(key);
    const entry = { word, letters: lettersOf(word) };
    if (shelf) shelf.push(entry);
    else shelves.set(key, [entry]);
  }
  return (word) => {
    // Another number is not a typo.
    if (word.length < SHORTEST || /\d/.test(word)) return undefined;
    const letters = lettersOf(word);
    for (const length of [word.length + 1, word.length, word.length - 1]) {
      for (const entry of shelves.get(shelfOf(word, length)) ?? []) {
        // A slip brings in at most one letter and takes away at most one, which rules out nearly every word.
        if (severalBits(letters & ~entry.letters) || severalBits(entry.letters & ~letters)) continue;
        if (oneSlipApart(word, entry.word)) return entry.word;
      }
    }
    return undefined;
  };
}

function shelfOf(word: string, length: number): number {
  return length * 0x10000 + word.charCodeAt(0);
}

/** A bit for each letter that the word has. Letters may share a bit. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 30);
  return bits;
}

function severalBits(bits: number): boolean {
  return (bits & (bits - 1)) !== 0;
}

export function oneSlipApart(a: string, b: string): boolean {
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
