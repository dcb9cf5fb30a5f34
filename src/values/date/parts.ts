// The parts that dates are made of: a day's number, a month, a year, a length of time.
import type { Lexicon, Read } from '../reading/lexicon.js';
import { signAt } from '../reading/sign.js';
import type { Token } from '../reading/tokens.js';
import { yearOf, type Day, type Length } from './days.js';
import type { Vocabulary } from './vocabulary.js';

/** A message, and all that its dates depend on. */
export interface Scene {
  readonly tokens: readonly Token[];
  readonly vocabulary: Vocabulary;
  readonly today: Day;
  /** What comes first in 05/06/07. */
  readonly first: 'day' | 'month' | 'year';
  readonly asked: boolean;
  readonly inPhrase?: boolean;
}

export interface DayNumber {
  readonly number: number;
  readonly digits: boolean;
  /** Written "24", "24th" or "24号". */
  readonly form: 'cardinal' | 'ordinal' | 'marked';
}

export type Reader<Value> = (scene: Scene, at: number) => Read<Value> | undefined;

const IN_NUMBER = new Set(['.', ',', ':', '/']);
const MOST_UNITS = 3;

export const skip = (words: Lexicon<number>, { tokens }: Scene, at: number): number => words.at(tokens, at)?.next ?? at;

/** Whether the token is a mark inside a number, as in "7:30". */
export function joinsDigits(tokens: readonly Token[], at: number, marks: ReadonlySet<string> = IN_NUMBER): boolean {
  const [before, mark, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  return (
    before?.kind === 'digits' && after?.kind === 'digits' && marks.has(mark!.text) && !mark!.spaced && !after.spaced
  );
}

/** Whether the token goes on from the one before, as the 12 does in "b12" and the 30 in "7:30". */
export function runsOn({ tokens, vocabulary }: Scene, at: number): boolean {
  if (tokens[at]!.kind !== 'digits' || tokens[at]!.spaced) return false;
  const word =
    tokens[at - 1]!.kind === 'word' && !vocabulary.words.unspaced && !vocabulary.prepositions.before(tokens, at);
  return word || joinsDigits(tokens, at - 1);
}

/** Whether what follows shows that a number counts something: "4 people", "3 days". */
export function counts({ tokens, vocabulary }: Scene, at: number): boolean {
  if (vocabulary.counted.at(tokens, at)) return true;
  if (vocabulary.afterDay.at(tokens, at) || vocabulary.afterYear.at(tokens, at)) return false;
  return !!(vocabulary.dayUnits.at(tokens, at) ?? vocabulary.monthUnits.at(tokens, at));
}

/** Whether a phrase may end here. "The second" does in "the second please", and not in "the second door". */
export function endsPhrase(scene: Scene, at: number): boolean {
  const { tokens, vocabulary } = scene;
  if (vocabulary.counted.at(tokens, at)) return false;
  return tokens[at]?.kind !== 'word' || !!vocabulary.words.unspaced || !!vocabulary.followers.at(tokens, at);
}

/** A name, with the full stop of a short one. */
function name(names: 'months' | 'weekdays', longestShort: number): Reader<number> {
  return ({ tokens, vocabulary }, at) => {
    const found = vocabulary[names].at(tokens, at);
    if (!found || vocabulary.idioms.at(tokens, at)) return undefined;
    const dotted = tokens[at + 1]?.text === '.' && tokens[at]!.text.length <= longestShort;
    return dotted ? { value: found.value, next: at + 2 } : found;
  };
}

export const month = name('months', 4);
export const weekday = name('weekdays', 5);

function dayNumber(scene: Scene, at: number): Read<DayNumber> | undefined {
  const { tokens, vocabulary } = scene;
  const token = tokens[at];
  if (token?.kind === 'digits') {
    if (token.text.length > 2) return undefined;
    const year = tokens[at + 1]?.text !== ':' && tokens[at + 2]?.text.length === 4;
    if (joinsDigits(tokens, at + 1) && !year) return undefined;
    const next = tokens[at + 1]?.spaced ? at + 1 : skip(vocabulary.ordinalEndings, scene, at + 1);
    return { value: { number: Number(token.text), digits: true, form: next > at + 1 ? 'ordinal' : 'cardinal' }, next };
  }
  // Portuguese "quinta" is Thursday as well as fifth.
  if (token?.kind !== 'word' || vocabulary.weekdays.at(tokens, at)) return undefined;
  const [ordinal, cardinal] = [vocabulary.numerals.ordinal(tokens, at), vocabulary.numerals.cardinal(tokens, at)];
  const found = ordinal && ordinal.next >= (cardinal?.next ?? 0) ? ordinal : cardinal;
  const form = found === ordinal ? 'ordinal' : 'cardinal';
  return found && { value: { number: found.value, digits: false, form }, next: found.next };
}

/** Any number below 100, so that "32 May" is seen to be a date that does not exist. */
export const day: Reader<DayNumber> = (scene, at) => {
  const { tokens, vocabulary } = scene;
  const start = skip(vocabulary.terms.beforeDay, scene, at);
  const found = dayNumber(scene, start);
  if (!found || found.value.number > 99 || vocabulary.counted.at(tokens, found.next)) return undefined;
  if (found.value.form === 'cardinal' && counts(scene, found.next)) return undefined;
  const next = skip(vocabulary.afterDay, scene, found.next);
  return start > at || next > found.next ? { value: { ...found.value, form: 'marked' }, next } : found;
};

/** "Two thousand and five", "nineteen ninety-three", "twenty oh five", "二〇二六". */
function speltYear({ tokens, vocabulary: { numerals, digits } }: Scene, at: number): Read<number> | undefined {
  const each = digits.at(tokens, at) && [0, 1, 2, 3].map((place) => digits.at(tokens, at + place)?.value ?? NaN);
  if (each && !each.includes(NaN)) return { value: Number(each.join('')), next: at + 4 };
  const first = numerals.cardinal(tokens, at);
  if (!first || first.value < 15 || first.value > 20) return first;
  const zero = ['oh', 'o', '-'].includes(tokens[first.next]?.text ?? '');
  const rest = numerals.cardinal(tokens, first.next + Number(zero));
  return rest && rest.value < 100 && (zero || rest.value > 9)
    ? { ...rest, value: first.value * 100 + rest.value }
    : first;
}

/** Both centuries of a year in two digits, the likelier first. */
export const centuries = (year: number): number[] =>
  year > 50 ? [1900 + year, 2000 + year] : [2000 + year, 1900 + year];

/** "Next year" and its like, for any unit: how many of them away it is. */
export function shifted(unit: 'week' | 'monthUnit' | 'yearUnit'): Reader<number> {
  return (scene, at) => {
    const {
      tokens,
      vocabulary: { terms },
    } = scene;
    const start = skip(terms.article, scene, at);
    const before = terms.shift.at(tokens, start) ?? terms.coming.at(tokens, start);
    const named = terms[unit].at(tokens, before?.next ?? start);
    if (!named) return undefined;
    return terms.shiftAfter.at(tokens, named.next) ?? (before && { value: before.value, next: named.next });
  };
}

const shiftedYear = shifted('yearUnit');

/** The years that it may be. */
export const year: Reader<readonly number[]> = (scene, at) => {
  const { tokens, vocabulary } = scene;
  const relative = vocabulary.years.at(tokens, at) ?? shiftedYear(scene, at);
  if (relative) return { value: [yearOf(scene.today) + relative.value], next: relative.next };
  const start = tokens[at]?.text === "'" ? at + 1 : skip(vocabulary.beforeYear, scene, at);
  const token = tokens[start];
  if (!token || token.kind === 'mark') return undefined;
  const digits = token.kind === 'digits';
  const found = digits ? { value: Number(token.text), next: start + 1 } : speltYear(scene, start);
  if (!found || joinsDigits(tokens, found.next) || counts(scene, found.next)) return undefined;
  const next = skip(vocabulary.afterYear, scene, found.next);
  if (found.value >= 1000 && found.value < 3000) return { value: [found.value], next };
  if (!digits || token.text.length !== 2) return undefined;
  // Two digits after a date are as likely an hour or a count, unless they are marked or nothing follows.
  const ends = tokens[next]?.kind !== 'word' && tokens[next]?.kind !== 'digits';
  const plausible = found.value > 24 || vocabulary.months.before(tokens, at);
  return start > at || next > found.next || (ends && plausible) ? { value: centuries(found.value), next } : undefined;
};

/** The "d" of "in 3d". A film is in 3D too, so that needs a phrase, a question or more words: "3d ago". */
function unitLetter(scene: Scene, count: number): Read<number> | undefined {
  const { tokens, vocabulary, asked, inPhrase } = scene;
  const letter = tokens[count]?.kind === 'digits' ? vocabulary.dayLetters.at(tokens, count + 1) : undefined;
  if (!letter || inPhrase || !vocabulary.alsoWords.at(tokens, count)) return letter;
  const { afterLength, beforeDate, now } = vocabulary.terms;
  const shown =
    signAt(tokens, count - 1, true) ??
    afterLength.at(tokens, letter.next) ??
    now.at(tokens, skip(beforeDate, scene, letter.next)) ??
    vocabulary.dayLetters.before(tokens, count);
  return shown || (asked && count <= 1 && endsPhrase(scene, letter.next)) ? letter : undefined;
}

function amount(scene: Scene, at: number): Read<Length> | undefined {
  const { tokens, vocabulary } = scene;
  const count = vocabulary.numerals.cardinal(tokens, at);
  const worded = vocabulary.counts.at(tokens, at);
  const { value, next } = (worded && worded.next > (count?.next ?? 0) ? worded : count) ?? { value: 1, next: at };
  // "5月" is May, and "2026年" a year's name.
  if (
    (next === at && !vocabulary.words.bareUnits) ||
    (next > at && vocabulary.months.at(tokens, at)?.next === next + 1)
  )
    return undefined;
  const start = skip(vocabulary.terms.padding, scene, next);
  const days = vocabulary.dayUnits.at(tokens, start) ?? unitLetter(scene, at);
  const months = vocabulary.monthUnits.at(tokens, start);
  if (days) return { value: { days: days.value * value, months: 0 }, next: days.next };
  return months && value < 1000 ? { value: { days: 0, months: months.value * value }, next: months.next } : undefined;
}

/** "Three weeks and two days". */
export const length: Reader<Length> = (scene, at) => {
  let total = amount(scene, at);
  for (let units = 1; total && units < MOST_UNITS; units++) {
    const more = amount(scene, skip(scene.vocabulary.and, scene, total.next));
    if (!more) break;
    const [days, months] = [total.value.days + more.value.days, total.value.months + more.value.months];
    total = { value: { days, months }, next: more.next };
  }
  return total;
};
