// Filled as units are met. Zero is "not yet", and is also right for U+0000.
const folded = new Uint16Array(0x10000);
const standIns = new Map<string, number>();

/**
 * One code unit for all those that a regex may take for the same letter, under any flags.
 * It may join more than a regex would, which only adds candidates.
 */
export function foldUnit(unit: number): number {
  return folded[unit] || (folded[unit] = workOut(unit));
}

function workOut(unit: number): number {
  // The two cases of an astral letter differ only in the low surrogate.
  if (unit >= 0xdc00 && unit <= 0xdfff) return 0xdc00;
  const plain = String.fromCharCode(unit).toLowerCase().toUpperCase().toLowerCase();
  if (plain.length === 1) return plain.charCodeAt(0);
  // ß and ẞ both give "ss": the first to be met stands for both.
  if (!standIns.has(plain)) standIns.set(plain, unit);
  return standIns.get(plain) ?? unit;
}
