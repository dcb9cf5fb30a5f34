const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** How many units of a platform's limit a code point takes, once it is escaped. */
export type Width = (character: string) => number;

/** Cuts a text into pieces that fit the limit and, joined, are the text again. */
export function split(text: string, limit: number, width: Width = (character) => character.length): string[] {
  const pieces: string[] = [];
  for (let rest = text; rest;) {
    const end = cutOf(rest, fitting(rest, limit, width));
    pieces.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return pieces;
}

/** Both platforms refuse a message or a label that is only white space. */
export const isVisible = (text: string): boolean => text.trim() !== '';

function fitting(text: string, limit: number, width: Width): number {
  let end = 0;
  let used = 0;
  for (const character of text) {
    used += width(character);
    if (used > limit) break;
    end += character.length;
  }
  return end;
}

/** The best place at or before `end`: after a line, after a word, or between two whole characters. */
function cutOf(text: string, end: number): number {
  if (end === text.length) return end;
  for (const gap of ['\n', ' ']) {
    const after = text.lastIndexOf(gap, end - 1) + 1;
    if (after > end / 2) return after;
  }
  return graphemes.segment(text.slice(0, end + 2)).containing(end)?.index || end;
}
