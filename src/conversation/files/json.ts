import type { JSONVisitor } from 'jsonc-parser';
import type { Problem } from '../../errors.js';
import { MAX_NESTING } from './limits.js';
import { duplicateKey, eatenBackslash, FENCE, Refusal, TOO_DEEP } from './mistakes.js';
import { emptyRecord, type PlaceAt, placesIn, type Source, sourceOf, type Spot } from './source.js';

const FIXES = new Map([
  ['CommaExpected', 'a comma is missing before this. Add it, or write a quote inside a text as \\".'],
  ['ColonExpected', 'a colon is missing after the key. Add it.'],
  ['CloseBraceExpected', 'a "{" is never closed. Add the "}".'],
  ['CloseBracketExpected', 'a "[" is never closed. Add the "]".'],
  ['PropertyNameExpected', 'a key is missing here. Write one in double quotes.'],
  ['ValueExpected', 'a value is missing here. Add it, or remove the extra comma.'],
  ['EndOfFileExpected', 'there is more after the end of the JSON. Put everything inside one { } or [ ].'],
  ['UnexpectedEndOfString', 'this text has no closing quote on its line. Add it, and write a line break as \\n.'],
  ['UnexpectedEndOfComment', 'this comment is never closed. Add the "*/".'],
  ['InvalidCharacter', 'this text holds a tab or another control character. Write a tab as \\t.'],
]);
const NEEDS_QUOTES = 'this is not JSON. Put keys and texts in straight double quotes (").';

type Open = { list: unknown[]; spots: Spot[] } | { map: Record<string, unknown>; spots: Map<string, Spot> };

/** JSON, with comments and trailing commas allowed. */
export function parseJson(text: string, file: string, problems: Problem[]): Source | undefined {
  // No bundler can follow this package's CommonJS build, so `imports` in package.json gives bundlers its other one.
  const { visit, printParseErrorCode } = require('#jsonc-parser') as typeof import('jsonc-parser');
  const placeAt = placesIn(text, file);
  const top: Open = { list: [], spots: [] };
  const onError: JSONVisitor['onError'] = (code, at) => {
    const name = printParseErrorCode(code);
    // A bad escape is reported with the text that holds it.
    if (name === 'InvalidEscapeCharacter' || name === 'InvalidUnicode') return;
    if (text.startsWith('```', at)) throw new Refusal(at, FENCE);
    if (/^\d\d$/.test(text.slice(at - 1, at + 1)))
      throw new Refusal(at - 1, 'a number cannot start with 0. Put it in double quotes.');
    throw new Refusal(at, FIXES.get(name) ?? NEEDS_QUOTES);
  };
  try {
    visit(
      text,
      { ...builder(top, text, placeAt, problems), onError },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    problems.push({ ...placeAt(error.at), message: error.message });
    return undefined;
  }
  return sourceOf(top.list[0] ?? null, top.spots[0] ?? { at: 0 }, placeAt);
}

function builder(top: Open, text: string, placeAt: PlaceAt, problems: Problem[]): JSONVisitor {
  const stack = [top];
  let key = '';
  let keyAt = 0;
  const add = (value: unknown, spot: Spot): void => {
    const parent = stack.at(-1) ?? top;
    if ('list' in parent) {
      parent.list.push(value);
      parent.spots.push(spot);
      return;
    }
    const first = parent.spots.get(key)?.keyAt;
    if (first !== undefined) problems.push({ ...placeAt(keyAt), message: duplicateKey(key, placeAt(first).line) });
    parent.map[key] = value;
    parent.spots.set(key, { ...spot, keyAt });
  };
  const begin = (open: Open, at: number): void => {
    if (stack.length > MAX_NESTING) throw new Refusal(at, TOO_DEEP);
    add('list' in open ? open.list : open.map, { at, children: open.spots });
    stack.push(open);
  };
  const checkEscapes = (at: number, length: number): void => {
    const pair = eatenBackslash(text.slice(at, at + length));
    if (pair)
      problems.push({ ...placeAt(at), message: `JSON reads ${pair} as an escape. Double the backslash: \\${pair}` });
  };
  return {
    onObjectBegin: (at) => begin({ map: emptyRecord(), spots: new Map() }, at),
    onArrayBegin: (at) => begin({ list: [], spots: [] }, at),
    onObjectEnd: () => void stack.pop(),
    onArrayEnd: () => void stack.pop(),
    onObjectProperty(name, at, length) {
      checkEscapes(at, length);
      [key, keyAt] = [name, at];
    },
    onLiteralValue(value: unknown, at, length) {
      checkEscapes(at, length);
      add(value === null || typeof value === 'string' ? value : text.slice(at, at + length), { at });
    },
  };
}
