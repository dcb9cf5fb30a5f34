import type { Read } from '../reading/lexicon.js';
import type { Token } from '../reading/tokens.js';
import { writtenFraction } from './figures.js';
import type { Numeral } from './numerals.js';
import type { Vocabulary } from './vocabulary.js';

type Found = Read<number> | undefined;

/** The reading that takes in most, and of those the first. */
export const longest = (readings: readonly Found[]): Found =>
  readings.reduce((best, one) => (one && (!best || one.next > best.next) ? one : best), undefined);

export const wholes = (v: Vocabulary, tokens: readonly Token[], at: number): Numeral[] =>
  v.numerals.readings(tokens, at, v.numerals.pieces, v.figures);

/** "two thirds", "a quarter", "three twenty-firsts". */
function named(
  v: Vocabulary,
  tokens: readonly Token[],
  start: number,
  tops: readonly Read<number>[],
  mixed: boolean,
): Found {
  const readings = tops.toReversed().flatMap((top) => {
    const at = tokens[top.next]?.text === '-' ? top.next + 1 : top.next;
    const bottom = v.numerals.readings(tokens, at, v.denominators).findLast(({ last }) => last);
    if (!bottom || bottom.value < 2) return [];
    const { next } = bottom;
    if (!mixed && !v.of.at(tokens, next) && !v.scales.at(tokens, next)) {
      const describes = tokens[next]?.kind === 'word' && v.numerals.ordinal(tokens, at)?.next === next;
      // "A third person", and "dos cuartos", which are two rooms.
      if (describes || v.nouns.at(tokens, at)) return [];
    }
    const ordinal =
      !v.numerals.words.ordinals.throughout && top.value !== 1 && v.numerals.ordinal(tokens, start)?.next === next;
    return ordinal ? [] : { value: top.value / bottom.value, next };
  });
  const found = longest(readings);
  // "One hundred thirty fifths" may be 130/5 or 100/35, so it is no number.
  const unclear = found && found.value >= 1 && readings.some((other) => other !== found && other.next === found.next);
  return unclear ? { value: NaN, next: found.next } : found;
}

/** "three over four", or 四分之三. */
function divided(v: Vocabulary, tokens: readonly Token[], first: Found, start: number): Found {
  const scale = first ? undefined : v.scales.at(tokens, start);
  const left = first ?? scale;
  if (!left) return undefined;
  const under = v.under.at(tokens, left.next);
  const over = first && (v.over.at(tokens, left.next) ?? (left.value === 1 ? v.odds.at(tokens, left.next) : undefined));
  const link = under ?? over;
  const right = link && wholes(v, tokens, link.next).at(-1);
  // Not "two over 18 years".
  if (!right || (over && tokens[right.next]?.kind === 'word')) return undefined;
  // 百分之五 is 5, as "5%" is.
  if (scale?.value === 100) return right;
  return { value: under ? right.value / left.value : left.value / right.value, next: right.next };
}

/** A fraction, given the whole numbers that start at the same token. It is `mixed` if it follows a whole number. */
export function fractionAt(
  v: Vocabulary,
  tokens: readonly Token[],
  at: number,
  tops: readonly Numeral[],
  mixed = false,
): Found {
  const article = v.one.at(tokens, at);
  const half = v.half.at(tokens, at);
  // Alone, "half" is as often a part of something else: "half past", "media hora".
  const counts = half && (mixed || tokens.length === 1 || scaleAt(v, tokens, half.next, true));
  return longest([
    writtenFraction(tokens, at),
    named(v, tokens, at, article ? [article, ...tops] : tops, mixed),
    divided(v, tokens, tops.at(-1), at),
    counts ? { value: 0.5, next: half.next } : undefined,
  ]);
}

/** "million", or after a fraction "of a million". */
export function scaleAt(v: Vocabulary, tokens: readonly Token[], start: number, part: boolean): Found {
  const at = part ? (v.of.at(tokens, start)?.next ?? start) : start;
  const dozen = v.dozen.at(tokens, at);
  return dozen ? { value: 12, next: dozen.next } : v.scales.at(tokens, tokens[at]?.text === '-' ? at + 1 : at);
}

/** "two and a half", "2 1/4", and "a million and a half", where the half is of a million. */
export function mixedAt(v: Vocabulary, tokens: readonly Token[], whole: Numeral): Found {
  const plus = v.plus.at(tokens, whole.next);
  const at = plus?.next ?? whole.next;
  const part = plus
    ? fractionAt(v, tokens, at, wholes(v, tokens, at), true)
    : (writtenFraction(tokens, at) ?? unjoinedHalf(v, tokens, at));
  if (!part || !(part.value < 1) || !Number.isInteger(whole.value)) return undefined;
  const own = scaleAt(v, tokens, part.next, true);
  if (own && own.value < whole.scale) return { value: whole.value + part.value * own.value, next: own.next };
  const unit =
    whole.scale >= 1e6 || (part.value === 0.5 && (whole.scale >= 1000 || whole.scale === 12)) ? whole.scale : 1;
  return { value: whole.value + part.value * unit, next: part.next };
}

/** "zwei einhalb": a word for a half that is no denominator. */
function unjoinedHalf(v: Vocabulary, tokens: readonly Token[], at: number): Found {
  const half = v.half.at(tokens, at);
  return half && !v.denominators.at(tokens, at) ? { value: 0.5, next: half.next } : undefined;
}
