import type { AST } from '@eslint-community/regexpp';
import { BareCommand, ExactCommand } from '../../../match/commands/command.js';
import type { Pattern } from '../../../match/pattern.js';
import { isUnspaced } from '../../../match/phrases/text.js';
import type { PhraseNode } from '../../../match/phrases/tree.js';
import { Phrase } from '../../../match/phrases/phrase.js';
import { parseRegex } from '../../../match/regex-tree.js';

export interface Characters {
  readonly type: 'characters';
  /** Equal for equal sets. */
  readonly key: string;
  /** Characters on either side of the set's edge. */
  readonly hints: readonly string[];
  has(character: string): boolean;
}

/** Commands and phrases in one form. It only proposes messages: the real patterns judge them. */
export type Shape =
  | Characters
  /** The ends of the message are `''`. */
  | { readonly type: 'edge'; holds(before: string, after: string): boolean }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly Shape[] }
  | { readonly type: 'repeat'; readonly item: Shape; readonly min: number; readonly max: number }
  /** A lookaround or a backreference, which no automaton follows, with text that may satisfy it. */
  | { readonly type: 'opaque'; readonly item: Shape; readonly consumes: boolean };

const LETTER = '\\p{L}\\p{M}\\p{N}_';
const WIDE_WORD = new RegExp(`[${LETTER}]`, 'u');

const sequence = (...items: Shape[]): Shape => ({ type: 'sequence', items });
const choice = (...items: Shape[]): Shape => ({ type: 'choice', items });
const repeat = (item: Shape, min = 0, max = Infinity): Shape => ({ type: 'repeat', item, min, max });
const edge = (holds: (before: string, after: string) => boolean): Shape => ({ type: 'edge', holds });

/** Shared, as a bot's patterns use the same few sets over and over. */
const sets = new Map<string, Characters>();

function characters(source: string, flags: string, hints: readonly string[] = []): Characters {
  const key = `${source}/${flags}`;
  const known = sets.get(key);
  if (known) return known;
  const regex = new RegExp(`^(?:${source})$`, flags);
  const answers = new Map<string, boolean>();
  const has = (character: string): boolean => {
    let answer = answers.get(character);
    if (answer === undefined) answers.set(character, (answer = regex.test(character)));
    return answer;
  };
  const set: Characters = { type: 'characters', key, hints, has };
  sets.set(key, set);
  return set;
}

function literal(point: number, flags: string): Characters {
  const hex = point.toString(16);
  const source = /[uv]/.test(flags) ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
  const character = String.fromCodePoint(point);
  const cases = [character, character.toUpperCase(), character.toLowerCase()];
  return characters(source, flags, cases);
}

const ANY = characters('[^]', 'u');
const START = edge((before) => before === '');
const END = edge((_, after) => after === '');
const PAUSES = repeat(characters('[\\s,.!?;:¿¡]', 'u'));
const SOLID = characters('[^\\s,.!?;:¿¡]', 'u');
const isWideWord = (character: string): boolean => WIDE_WORD.test(character);
const eitherUnspaced = (...pair: string[]): boolean => pair.some((one) => one !== '' && isUnspaced(one));
const BREAK = edge((a, b) => !isWideWord(a) || !isWideWord(b) || eitherUnspaced(a, b));
export const GAP = sequence(PAUSES, BREAK);

export function shapeOf(pattern: Pattern): Shape | undefined {
  if (pattern instanceof Phrase) return sequence(START, PAUSES, ofPhrase(pattern.tree), PAUSES, END);
  if (pattern instanceof BareCommand) return ofRegex(pattern.expression, 'iu', true);
  return pattern instanceof ExactCommand ? ofRegex(pattern.regex.source, pattern.regex.flags, false) : undefined;
}

function ofPhrase(node: PhraseNode): Shape {
  switch (node.type) {
    case 'text':
      return sequence(...Array.from(node.text, (character) => literal(character.codePointAt(0) as number, 'iu')));
    case 'gap':
      return GAP;
    case 'wildcard':
      return sequence(BREAK, SOLID, repeat(sequence(repeat(ANY), SOLID), 0, 1), BREAK);
    case 'rule':
      return ofPhrase(node.body);
    case 'anyOrder':
      return anyOrder(node.items.map(ofPhrase));
    default:
      return { type: node.type, items: node.items.map(ofPhrase) };
  }
}

function anyOrder(items: readonly Shape[]): Shape {
  if (items.length < 2) return sequence(...items);
  return choice(...items.map((item, at) => sequence(item, GAP, anyOrder(items.toSpliced(at, 1)))));
}

function ofRegex(source: string, flags: string, bare: boolean): Shape | undefined {
  const tree = parseRegex(source, flags);
  const setFlags = flags.replace(/[dgmy]/g, '');
  const convert = (node: AST.Element | AST.Pattern): Shape => {
    switch (node.type) {
      case 'Character':
        return literal(node.value, setFlags);
      case 'Quantifier':
        return repeat(convert(node.element), node.min, node.max);
      case 'Backreference':
        return { type: 'opaque', item: repeat(ANY), consumes: true };
      case 'Assertion':
        if (!('alternatives' in node)) return ofAssertion(node, flags, bare);
        return { type: 'opaque', item: node.negate ? sequence() : options(node), consumes: false };
      default:
        if ('alternatives' in node) return options(node);
        return characters(bare ? widened(node.raw) : node.raw, setFlags, hintsIn(node));
    }
  };
  const options = ({ alternatives }: { alternatives: AST.Alternative[] }): Shape =>
    choice(...alternatives.map(({ elements }) => sequence(...elements.map(convert))));
  return tree && sequence(flags.includes('y') ? START : repeat(ANY), convert(tree), repeat(ANY));
}

function widened(set: string): string {
  if (set === '\\w' || set === '\\W') return `[${set === '\\W' ? '^' : ''}${LETTER}]`;
  return set.replace(/\\[^]/g, (escape) => (escape === '\\w' ? LETTER : escape));
}

function hintsIn(node: AST.Node): string[] {
  if (node.type === 'CharacterClass') return node.elements.flatMap(hintsIn);
  if (node.type === 'Character') return [String.fromCodePoint(node.value)];
  if (node.type !== 'CharacterClassRange') return [];
  const points = [node.min.value, node.max.value, node.min.value - 1, node.max.value + 1];
  return points.filter((point) => point >= 0 && point <= 0x10ffff).map((point) => String.fromCodePoint(point));
}

function ofAssertion(node: AST.BoundaryAssertion, flags: string, bare: boolean): Shape {
  if (node.kind === 'word') {
    const isWord = bare ? isWideWord : (character: string) => /\w/.test(character);
    return edge((a, b) => (isWord(a) !== isWord(b) || (bare && eitherUnspaced(a, b))) !== node.negate);
  }
  const ends = flags.includes('m') ? ['', '\n'] : [''];
  return edge((before, after) => ends.includes(node.kind === 'start' ? before : after));
}
