/** A text without what phone keyboards do to it, and the way back to the original. */
export interface Normalized {
  readonly original: string;
  readonly text: string;
  /** Whether `text` is all ASCII. */
  readonly ascii: boolean;
  /** Where each offset of `text`, and its end, lies in `original`. Absent when trimming was the only change. */
  readonly offsets?: readonly number[];
}

const NOT_ASCII = /[\u0080-\uffff]/;
const APOSTROPHES = /[\u2018-\u201b\u02bc\u2032\uff07]/g;
const QUOTES = /[\u201c-\u201f\u2033\uff02]/g;
const SPACES = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
// Soft hyphen, zero-width characters, direction marks, and the selectors that only choose how an emoji is drawn.
const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]|\ufe0e|\ufe0f/g;
// A character with all that may compose with it (marks, Hangul vowels and finals) or vanish after it.
const CLUSTER = new RegExp(`[^](?:[\\p{M}\\u1160-\\u11ff]|${INVISIBLE.source})*`, 'gu');

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Straight quotes, plain spaces, nothing invisible, and composed accents (NFC). Does not trim. */
export function normalizeCharacters(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(INVISIBLE, '').normalize().replace(APOSTROPHES, "'").replace(QUOTES, '"').replace(SPACES, ' ');
}

export function normalize(original: string): Normalized {
  if (isAscii(original)) return { original, text: original.trim(), ascii: true };
  if (normalizeCharacters(original) !== original) return withOffsets(original);
  const text = original.trim();
  return { original, text, ascii: isAscii(text) };
}

/** The user's own spelling of `text.slice(start, end)`. */
export function originalSlice({ original, text, offsets }: Normalized, start: number, end: number): string {
  return offsets ? original.slice(offsets[start], offsets[end]) : text.slice(start, end);
}

/** Where an offset of `text` lies in `original`. */
export function originalOffset({ original, offsets }: Normalized, offset: number): number {
  return offsets?.[offset] ?? offset + original.length - original.trimStart().length;
}

function withOffsets(original: string): Normalized {
  const offsets: number[] = [];
  let whole = '';
  for (const { 0: cluster, index } of original.matchAll(CLUSTER)) {
    const clean = normalizeCharacters(cluster);
    for (let unit = 0; unit < clean.length; unit++) offsets.push(index + Math.min(unit, cluster.length));
    whole += clean;
  }
  offsets.push(original.length);
  const text = whole.trim();
  const start = whole.length - whole.trimStart().length;
  return { original, text, ascii: isAscii(text), offsets: offsets.slice(start, start + text.length + 1) };
}

export const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
