// A bare command's text, rewritten as regex sources that are valid under the u flag.
import { UNSPACED, WORD } from '../../text/alphabet.js';

const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])`;
const TOKEN = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\\\]])*\]|\{\d+(?:,\d*)?\}|\(\?<?[=!]|[^]`, 'gu');
const CLASS_TOKEN = new RegExp(`${ESCAPE}|[^]`, 'gu');
const NEEDLESS_ESCAPE = /^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]/;
const SET_ESCAPE = /^\\[dDsSwWpP]/;

const W = `[${WORD}]`;
const EDGE = `(?<=${W})(?!${W})|(?<!${W})(?=${W})|(?!\\p{M})(?:(?<=[${UNSPACED}])|(?=[${UNSPACED}]))`;
const WIDE = new Map([
  ['\\w', W],
  ['\\W', `[^${WORD}]`],
  ['\\b', `(?=${EDGE})`],
  ['\\B', `(?!${EDGE})`],
]);
const NOT_ASCII = '[^\\0-\\x7f]';

/** The command's escapes, classes and characters, with needless escapes dropped and lone brackets escaped. */
export function tokenize(source: string): string[] {
  return (source.match(TOKEN) ?? []).map((token) => {
    if (token === '{' || token === '}' || token === ']') return `\\${token}`;
    if (isClass(token)) return tidyClass(token);
    if (!NEEDLESS_ESCAPE.test(token)) return token;
    return token === '\\,' ? '\\x2c' : token.slice(1);
  });
}

/** The source in which `\b`, `\B`, `\w` and `\W` know all alphabets. */
export function widen(tokens: readonly string[]): string {
  return tokens.map((token) => (isClass(token) ? widenClass(token) : (WIDE.get(token) ?? token))).join('');
}

/**
 * A source that matches wherever the widened one does, and perhaps elsewhere, but has no costly Unicode class.
 * There is none where a looser part could make the whole stricter, or make it backtrack much more.
 */
export function loosen(tokens: readonly string[]): string | undefined {
  const repeats = tokens.flatMap((token, at) => (/^(?:[*+]|\{\d)/.test(token) ? [tokens[at - 1]] : []));
  if (repeats.length > 2 || repeats.includes(')')) return undefined;
  if (tokens.some((token) => /^(?:\(\?<?!|\\[1-9k])/.test(token))) return undefined;
  return tokens.map(loosenToken).join('');
}

function loosenToken(token: string): string {
  if (token === '\\b' || token === '\\B') return `(?=${token}|${NOT_ASCII}|(?<=${NOT_ASCII}))`;
  const parts = isClass(token) ? splitClass(token).items : [token];
  return parts.includes('\\w') || parts.includes('\\W') ? `(?:${NOT_ASCII}|(?!${NOT_ASCII})${token})` : token;
}

function isClass(token: string): boolean {
  return token.length > 1 && token.startsWith('[');
}

function splitClass(token: string): { not: string; items: string[] } {
  const not = token[1] === '^' ? '^' : '';
  return { not, items: token.slice(1 + not.length, -1).match(CLASS_TOKEN) ?? [] };
}

function tidyClass(token: string): string {
  const { not, items } = splitClass(token);
  const tidy = (item: string) => {
    const plain = NEEDLESS_ESCAPE.test(item) ? item.slice(1) : item;
    return plain === '-' || plain === '^' ? `\\${plain}` : plain;
  };
  let inside = '';
  for (let at = 0; at < items.length; at++) {
    const [from = '', dash, to] = items.slice(at, at + 3);
    inside += tidy(from);
    if (dash !== '-' || to === undefined) continue;
    // As without the u flag, the dash of [\w-.] is only a dash.
    inside += (SET_ESCAPE.test(from) || SET_ESCAPE.test(to) ? '\\-' : '-') + tidy(to);
    at += 2;
  }
  return `[${not}${inside}]`;
}

function widenClass(token: string): string {
  const { not, items } = splitClass(token);
  const rest = items.map((item) => (item === '\\w' ? WORD : item === '\\W' ? '' : item)).join('');
  if (!items.includes('\\W')) return `[${not}${rest}]`;
  // A class cannot hold a negated one. The two branches exclude each other, so that they add no backtracking.
  return not ? `(?:(?![${rest}])${W})` : `(?:[^${WORD}]|(?=${W})[${rest}])`;
}
