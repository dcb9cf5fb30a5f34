// A message as phrases read it: without case, and without the spaces that separate nothing.
import { UNSPACED, WORD } from '../../text/alphabet.js';

export interface PhraseText {
  /** Case-folded. A space is kept only between two words of scripts that use spaces. */
  readonly text: string;
  /** For each position, the kind of `Edge` there. */
  readonly edges: readonly number[];
  /** For each position, the first one from there that holds neither a space nor a pause. */
  readonly afterPause: readonly number[];
  /** Where each unit of `text` starts in the normalised message. */
  readonly starts: readonly number[];
  /** Where each unit of `text` ends in the normalised message. */
  readonly ends: readonly number[];
  /** Whether any edge is `Edge.symbol`. */
  readonly hasSymbols: boolean;
}

/** How firmly the text breaks at a position: `lu|llaby`, `Ana|'s`, `1|+2`, `play| it`. */
export const Edge = { none: 0, joint: 1, symbol: 2, space: 3 } as const;

type Kind = 'word' | 'unspaced' | 'mark' | 'space' | 'pause' | 'joiner' | 'symbol';

// Punctuation that ends a clause. That of "1,000", "example.com", "10:30", ".5" and "!help" does not.
const PAUSE =
  /[;¿¡…‽。、，！？；：．｡､،؛؟۔।॥։።။។]|(?<!\d),|,(?!\d)|[.?!](?![\p{L}\p{N}])|(?<=\.)\.|(?<=\S)!|:(?![!-~])/uy;
const JOINER = /(?<=[\p{L}\p{N}\p{M}])['.](?=[\p{L}\p{N}])|(?<=[\p{L}\p{M}])-(?=[\p{L}\p{N}])|(?<=\d)[,:](?=\d)/uy;
const MARK = /[\p{M}\p{Emoji_Modifier}]/u;
const IS_WORD = new RegExp(`[${WORD}]`, 'u');
const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

export function isPause(text: string, at: number): boolean {
  PAUSE.lastIndex = at;
  return PAUSE.test(text);
}

export function isUnspaced(character: string): boolean {
  return character > '\u0dff' && IS_UNSPACED.test(character);
}

/** One character without its case. By way of upper case, so that ß is ss and ς is σ. */
export function foldCase(character: string): string {
  if (character < '\u0080') return character.toLowerCase();
  return character === 'İ' ? 'i' : character.toLowerCase().toUpperCase().toLowerCase();
}

export function toPhraseText(message: string): PhraseText {
  const [edges, starts, ends, pauses]: [number[], number[], number[], boolean[]] = [[], [], [], []];
  let text = '';
  const add = (units: string, edge: number, pause: boolean, start: number, end: number) => {
    text += units;
    for (let unit = 0; unit < units.length; unit++) {
      edges.push(unit === 0 ? edge : Edge.none);
      pauses.push(pause);
      starts.push(start);
      ends.push(end);
    }
  };
  let before: Kind = 'pause';
  let spaced = false;
  let at = 0;
  for (const character of message) {
    const kind = kindOf(character, message, at);
    if (kind !== 'space') {
      if (spaced && before === 'word' && kind === 'word') add(' ', Edge.space, true, at, at);
      const edge = spaced || at === 0 ? Edge.space : edgeBetween(before, kind);
      add(foldCase(character), edge, kind === 'pause', at, at + character.length);
      if (kind !== 'mark') before = kind;
    }
    spaced = kind === 'space';
    at += character.length;
  }
  edges.push(Edge.space);
  return { text, edges, afterPause: skipTable(pauses), starts, ends, hasSymbols: edges.includes(Edge.symbol) };
}

function kindOf(character: string, message: string, at: number): Kind {
  if (/\w/.test(character)) return 'word';
  if (/\s/.test(character)) return 'space';
  if (isPause(message, at)) return 'pause';
  if (MARK.test(character)) return 'mark';
  if (isUnspaced(character)) return 'unspaced';
  if (IS_WORD.test(character)) return 'word';
  JOINER.lastIndex = at;
  return JOINER.test(message) ? 'joiner' : 'symbol';
}

function edgeBetween(before: Kind, after: Kind): number {
  const either = (kind: Kind) => before === kind || after === kind;
  if (after === 'mark') return Edge.none;
  if (either('pause') || either('unspaced')) return Edge.space;
  if (either('joiner')) return Edge.joint;
  return either('symbol') ? Edge.symbol : Edge.none;
}

function skipTable(pauses: readonly boolean[]): number[] {
  const table = new Array<number>(pauses.length + 1).fill(pauses.length);
  for (let at = pauses.length - 1, next = pauses.length; at >= 0; at--) table[at] = next = pauses[at] ? next : at;
  return table;
}
