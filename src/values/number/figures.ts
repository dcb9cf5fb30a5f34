import { knownLocale } from '../plain-text.js';
import type { Read } from '../reading/lexicon.js';
import type { Token } from '../reading/tokens.js';
import type { Reader } from './numerals.js';

const SEPARATORS = new Set(".,:/'٫٬");
const LONGEST = 40;
const PHONE_DIGITS = 7;

/** The text of a token that touches the one before it. */
export const touching = (token: Token | undefined): string | undefined =>
  token && !token.spaced ? token.text : undefined;

const isDigits = (token: Token | undefined): token is Token => token?.kind === 'digits';

/** Digits with the separators between them, whether or not they make a number: "1,000.5", "1 000", "7:30". */
export function runAt(tokens: readonly Token[], start: number): Read<string> | undefined {
  const first = tokens[start];
  const bare = first?.text === '.' && (first.spaced || ['(', '-', '$'].includes(tokens[start - 1]!.text));
  if (!isDigits(first) && !bare) return undefined;
  let [value, at] = bare ? ['', start] : [first.text, start + 1];
  for (let grouped = !bare && value.length <= 3; ;) {
    const [token, after] = [tokens[at], tokens[at + 1]];
    if (
      grouped &&
      isDigits(token) &&
      token.text.length === 3 &&
      token.start === tokens[at - 1]!.end + 1 &&
      touching(after) !== '/'
    ) {
      [value, at] = [`${value} ${token.text}`, at + 1];
    } else if (
      touching(token) === '，' &&
      isDigits(after) &&
      touching(after)?.length === 3 &&
      /^\d{1,3}(?:,|$)/.test(value)
    ) {
      [value, at, grouped] = [`${value},${after.text}`, at + 2, false];
    } else if (SEPARATORS.has((at === start ? '.' : touching(token)) ?? '') && isDigits(after) && !after.spaced) {
      [value, at, grouped] = [value + token!.text + after.text, at + 2, false];
    } else return value ? { value, next: at } : undefined;
  }
}

/** Where a run of digits such as "020 7946 0958" or "(555) 123-4567" ends, if one starts here. */
export function phoneEnd(tokens: readonly Token[], start: number): number | undefined {
  const groups: string[] = [];
  let [end, dashed] = [start, false];
  for (let at = start; isDigits(tokens[at]);) {
    groups.push(tokens[at]!.text);
    end = ++at;
    while (at < end + 2 && ['-', '(', ')'].includes(tokens[at]?.text ?? '')) at++;
    dashed ||= at > end && isDigits(tokens[at]);
  }
  const digits = groups.join('');
  if (digits.length < PHONE_DIGITS && groups.length < 4 && !(dashed && groups.length > 2)) return undefined;
  if (digits.startsWith('0') || tokens[start - 1]?.text === '+') return end;
  const thousands = !dashed && groups.every(({ length }, at) => (at === 0 ? length <= 3 : length === 3));
  const range =
    groups.length === 2 && groups.every((group) => group.endsWith('0')) && Number(groups[0]) < Number(groups[1]);
  return groups.length === 1 || thousands || range ? undefined : end;
}

/** "e-4", "^3" or "x10^-4". */
function exponentAt(tokens: readonly Token[], start: number, base: number): Read<number> | undefined {
  const tens = ['x', '×', '*'].includes(tokens[start]?.text ?? '') && tokens[start + 1]?.text === '10';
  let at = tens ? start + 2 : start;
  const mark = tokens[at]?.text === '^' ? '^' : !tens && touching(tokens[at]);
  if (mark !== '^' && mark !== 'e') return undefined;
  const sign = ['-', '+'].includes(touching(tokens[++at]) ?? '') ? tokens[at++]!.text : '';
  const digits = tokens[at];
  if (!isDigits(digits) || (mark === 'e' && digits.spaced) || runAt(tokens, at)?.next !== at + 1) return undefined;
  const power = Number(sign + digits.text);
  return { value: mark === '^' && !tens ? base ** power : Number(`${base}e${power}`), next: at + 1 };
}

/** Reads a number in digits, with the language's separators. */
export function figuresReader(language: string): Reader {
  const comma = new Intl.NumberFormat(knownLocale(language), { numberingSystem: 'latn' }).format(1.5).includes(',');
  const [group, point] = comma ? ['[. ]', ','] : ['[,٬]', '[.٫]'];
  const grouped = `[1-9]\\d{0,2}(?:(?:${group}\\d{2})*${group}\\d{3}|(?:(?:${group}|[' ])\\d{3})+)`;
  const form = new RegExp(`^(${grouped}|\\d*)(?:${point}(\\d+))?$`);
  const valueOf = (run: string): number => {
    // "1.5" can only be a decimal, whatever the language.
    if (/^\d+(?:\.\d{1,2})?$|^0\.\d+$/.test(run)) return Number(run);
    const [, whole, decimals = '0'] = form.exec(run) ?? [];
    return Number(`${whole?.replace(/\D/g, '')}.${decimals}`);
  };
  return (tokens, at) => {
    const run = runAt(tokens, at);
    const value = run && run.value.length <= LONGEST ? valueOf(run.value) : NaN;
    if (!run || Number.isNaN(value)) return undefined;
    return exponentAt(tokens, run.next, value) ?? { value, next: run.next };
  };
}

/** "3/4" or "¾". */
export const writtenFraction: Reader = (tokens, at) => {
  const token = tokens[at];
  const run =
    token?.kind === 'mark' && /^[¼-¾⅐-⅞]$/.test(token.text)
      ? { value: token.text.normalize('NFKD'), next: at + 1 }
      : runAt(tokens, at);
  const [, top, bottom] = /^([1-9]\d*)[/⁄]([1-9]\d*)$/.exec(run?.value ?? '') ?? [];
  return run && top ? { value: Number(top) / Number(bottom), next: run.next } : undefined;
};
