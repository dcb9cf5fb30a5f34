// Sets of characters as bits: one for each of ASCII, and a few for the rest. A set may hold too much, never too little.
import type { AST } from '@eslint-community/regexpp';

const range = (from: number, to: number) => (from > to ? 0n : (1n << BigInt(to + 1)) - (1n << BigInt(from)));
const WIDE_SPACE = 1n << 128n;
const WIDE_OTHER = 1n << 129n;
export const END = 1n << 130n;
/** The end of the pattern: getting there ends the search, so it overlaps with no character. */
export const SUCCESS = 1n << 131n;
export const ANYTHING = range(0, 131);
const CHARACTERS = range(0, 129);
const ASCII = range(0, 127);
const UPPER = range(65, 90);
const DIGIT = range(48, 57);
const SPACE = range(9, 13) | range(32, 32) | WIDE_SPACE;
const WORD = DIGIT | UPPER | (UPPER << 32n) | range(95, 95);
/** The Kelvin sign and the long s fold to these. */
const K_AND_S = range(75, 75) | range(83, 83);

type Single = AST.Character | AST.CharacterSet | AST.CharacterClass | AST.CharacterClassElement;

/** What the node may match, in either case. Undefined where it may match several characters. */
export function charactersOf(node: Single): bigint | undefined {
  let set = setOf(node, false);
  if (set === undefined) return undefined;
  if (set === 0n) return END;
  const letters = (set | (set >> 32n)) & UPPER;
  set |= letters | (letters << 32n);
  // Two sets that share a folded letter then share a bit.
  return set & WIDE_OTHER && !/^\\[WdD]$/.test(node.raw) ? set | K_AND_S | (K_AND_S << 32n) : set;
}

/** With `surely`, only what the node is sure to match, for a negated class to leave out. */
function setOf(node: Single, surely: boolean): bigint | undefined {
  const span = (from: number, to: number) =>
    range(from, Math.min(to, 127)) | (to > 127 && !surely ? WIDE_SPACE | WIDE_OTHER : 0n);
  if (node.type === 'Character') return span(node.value, node.value);
  if (node.type === 'CharacterClassRange') return span(node.min.value, node.max.value);
  if (node.type === 'CharacterSet') {
    if (node.kind === 'property' && node.strings) return undefined;
    if (node.kind === 'any' || node.kind === 'property') return surely ? 0n : CHARACTERS;
    const set = { digit: DIGIT, space: SPACE, word: WORD }[node.kind];
    if (node.negate) return (surely ? ASCII : CHARACTERS) & ~set;
    return node.kind === 'word' && !surely ? set | WIDE_OTHER : set;
  }
  if (node.type !== 'CharacterClass') return undefined;
  let union = 0n;
  for (const element of node.elements) {
    const set = setOf(element, surely !== node.negate);
    if (set === undefined) return undefined;
    union |= set;
  }
  return node.negate ? CHARACTERS & ~union : union;
}
