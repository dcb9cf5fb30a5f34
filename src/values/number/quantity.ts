import type { Read } from '../reading/lexicon.js';
import type { Token } from '../reading/tokens.js';
import { touching } from './figures.js';
import { fractionAt, longest, mixedAt, scaleAt, wholes } from './fractions.js';
import type { Vocabulary } from './vocabulary.js';

type Found = Read<number> | undefined;

const SHORT_SCALES = new Map(Object.entries({ k: 1e3, mn: 1e6, bn: 1e9 }));
const MOST_DECIMALS = 15;

/** Without the noise of binary arithmetic: 2.33 × 1000 is 2330. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** What follows a spoken point: "one four", "zero twenty-five". */
function decimalsAt(v: Vocabulary, tokens: readonly Token[], start: number): Read<string> | undefined {
  if (tokens[start]?.kind === 'digits') return { value: tokens[start].text, next: start + 1 };
  let [value, next] = ['', start];
  while (value.length < MOST_DECIMALS) {
    const read = v.numerals
      .readings(tokens, next)
      .findLast((one) => one.value < (v.numerals.words.positional ? 10 : 1e6));
    if (!read) break;
    [value, next] = [value + read.value, read.next];
  }
  return value ? { value, next } : undefined;
}

function decimalAt(v: Vocabulary, tokens: readonly Token[], whole: Read<number>): Found {
  const point = v.point.at(tokens, whole.next);
  const link = point ?? v.loosePoint.at(tokens, whole.next);
  const decimals = link && decimalsAt(v, tokens, link.next);
  if (!decimals || !Number.isInteger(whole.value)) return undefined;
  // Not "4 con 2 niños".
  if (!point && (tokens[decimals.next]?.kind === 'word' || tokens[link.next]?.kind !== 'word')) return undefined;
  return { value: Number(`${whole.value}.${decimals.value}`), next: decimals.next };
}

function unsignedAt(v: Vocabulary, tokens: readonly Token[], at: number): Found {
  const readings = wholes(v, tokens, at);
  if (readings.length === 0 && tokens[at]?.kind === 'word' && !v.openers.at(tokens, at)) return undefined;
  const whole = readings.at(-1);
  const opening = at === 0 || v.minus.before(tokens, at) ? { value: 0, next: at } : undefined;
  const before = whole ?? (v.point.at(tokens, at) && opening);
  let found = longest([
    whole,
    v.numerals.digitByDigit(tokens, at),
    v.others.at(tokens, at),
    before && decimalAt(v, tokens, before),
    ...readings.toReversed().map((reading) => mixedAt(v, tokens, reading)),
    fractionAt(v, tokens, at, readings),
  ]);
  if (!found) return undefined;
  // A whole number has taken the scales that fit it.
  for (let least = found === whole && !v.dozen.at(tokens, found.next) ? Infinity : 0; ;) {
    const scale: Found = scaleAt(v, tokens, found.next, found.value < 1);
    if (!scale || scale.value <= least) break;
    [found, least] = [{ value: found.value * scale.value, next: scale.next }, scale.value];
  }
  const short = tokens[found.next - 1]!.kind === 'digits' && SHORT_SCALES.get(tokens[found.next]?.text ?? '');
  // Nobody counts thousands in thousands: "2700 K" is in kelvins.
  return short && found.value < 1000 ? { value: found.value * short, next: found.next + 1 } : found;
}

/** Whether the mark at this token is a sign, and no hyphen, dash or bullet. */
export function isSign(tokens: readonly Token[], at: number): boolean {
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (token?.text !== '-' && token?.text !== '+') return false;
  if (touching(tokens[at + 1]) === undefined || tokens[at + 1]!.kind === 'word') return false;
  return !before || (before.kind !== 'digits' && before.text !== '-' && (token.spaced || !isLettered(before)));
}

/** Whether it is a word of a script that has spaces, so that digits which touch it are a part of it. */
export const isLettered = (token: Token | undefined): boolean =>
  token?.text === '_' ||
  (token?.kind === 'word' &&
    !/[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u.test(token.text));

/** The longest number of any form that starts at this token, whatever stands beside it. */
export function quantityAt(v: Vocabulary, tokens: readonly Token[], at: number): Found {
  const sign = isSign(tokens, at) ? { next: at + 1 } : v.minus.at(tokens, at);
  const found = unsignedAt(v, tokens, sign?.next ?? at);
  if (!found) return undefined;
  return { value: tidy(sign && tokens[at]!.text !== '+' ? 0 - found.value : found.value), next: found.next };
}
