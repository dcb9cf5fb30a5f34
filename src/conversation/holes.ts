import { isSafeUrl, type UrlUse } from '../text/links.js';
import { percentEncode } from '../text/markdown-source.js';

/** What a template printed: the author's own text, and values. */
export type Piece = string | { readonly value: string };

/** The author's text with a plain word in place of each value. It is read first, and the values are put in after. */
export class Holes {
  readonly outline: string;
  readonly #values: string[] = [];
  readonly #hole: RegExp;

  constructor(pieces: readonly Piece[]) {
    const written = pieces.filter((piece) => typeof piece === 'string').join('');
    let mark = 'zq';
    while (written.includes(mark)) mark += 'j';
    this.#hole = new RegExp(`${mark}(\\d+)x`, 'g');
    this.outline = pieces
      .map((piece) => (typeof piece === 'string' ? piece : `${mark}${this.#values.push(piece.value) - 1}x`))
      .join('');
  }

  text(part: string): string {
    return part.replace(this.#hole, (_, index: string) => this.#values[Number(index)] ?? '');
  }

  /** A value at the very start is an address itself. Any other is encoded, and cannot change where the address leads. */
  url(part: string, use: UrlUse): string | undefined {
    let url = '';
    const pieces = part.split(this.#hole);
    for (const [index, piece] of pieces.entries()) {
      const value = index % 2 === 1 ? (this.#values[Number(piece)] ?? '') : undefined;
      if (value === undefined) url += piece;
      else if (index === 1 && url === '') url = value.trim();
      else if (value !== '' && !mayFollow(url, value, pieces[index + 1] ?? '')) return undefined;
      else
        url += /^(mailto|tel):[^?]*$/i.test(url)
          ? percentEncode(value).replace(/%40|%2B/g, decodeURIComponent)
          : percentEncode(value);
    }
    return isSafeUrl(url, use) ? url : undefined;
  }
}

function mayFollow(before: string, value: string, after: string): boolean {
  if (!before.includes(':')) return false;
  // In the host's name, only before a domain that the author wrote.
  if (/^https?:\/*[^/?#]*$/i.test(before)) return /^[^/?#]*\.[^/?#.]+\.[^/?#]/.test(after);
  // A browser reads these as steps along the path, however they are encoded.
  return !(/^[^?#]*\/\.?$/.test(before) && /^\.\.?$/.test(value));
}
