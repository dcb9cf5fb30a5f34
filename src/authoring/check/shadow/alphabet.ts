import { isUnspaced } from '../../../match/phrases/text.js';
import type { Characters } from './shape.js';

const ASCII = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
/** The plainest first, so that the messages made of them read well. */
export const POOL = [...new Set([...'x1 ', ...'abcdefghijklmnopqrstuvwxyz', ...ASCII, ...'\n\téÉßяЯλبאकก字あ한٣€¿😀'])];

/** One character for all that word boundaries and anchors treat alike. */
export function kindOf(character: string): string {
  if (character === '' || character === '\n') return character;
  if (/\w/.test(character)) return 'x';
  if (isUnspaced(character)) return '字';
  return /[\p{L}\p{M}\p{N}]/u.test(character) ? 'é' : ' ';
}

/** One character of each group that the sets cannot tell apart. */
export function alphabetOf(sets: readonly Characters[]): string[] {
  const distinct = [...new Map(sets.map((set) => [set.key, set])).values()];
  const groups = new Map<string, string>();
  for (const character of new Set([...POOL, ...distinct.flatMap(({ hints }) => hints)])) {
    // Spaces stand apart, as messages are trimmed.
    const kind = kindOf(character) + String(character.trim() === '');
    const signature = kind + distinct.map((set) => Number(set.has(character))).join('');
    if (!groups.has(signature)) groups.set(signature, character);
  }
  return [...groups.values()];
}
