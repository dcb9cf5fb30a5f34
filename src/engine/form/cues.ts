import { isAnyOf, matchesAnyOf } from '../../languages/pooled.js';
import { tokenize } from '../../text/tokens.js';
import type { Slot } from '../model.js';

const isDenial = isAnyOf(({ cues }) => cues?.denials);
const isNo = isAnyOf(({ cues }) => cues?.denials?.slice(0, 1));
const isRevision = isAnyOf(({ cues }) => cues?.revisions);
const isNegation = isAnyOf(({ cues }) => cues?.negations);
const isProposal = isAnyOf(({ cues }) => cues?.proposals);
const isNegationLink = isAnyOf(({ cues }) => cues?.links);
const isAlternative = isAnyOf(({ cues }) => cues?.alternatives);
const isRange = isAnyOf(({ cues }) => cues?.ranges);
const isWithout = isAnyOf(({ cues }) => cues?.without?.map((phrase) => wordsIn(phrase).join(' ')));
const isConjunction = isAnyOf(({ cues }) => cues?.conjunctions);
export const isArticle = isAnyOf(({ cues }) => cues?.articles);
export const isFiller = isAnyOf(({ cues }) => cues?.fillers);
const endsInExclusion = matchesAnyOf(
  ({ cues }) => cues?.exclusions,
  (any) => new RegExp(`(?:^| )${any}$`),
);
const opensAsUnsuitable = matchesAnyOf(
  ({ cues }) => cues?.unsuitable,
  (any) => new RegExp(`^${any}(?: |$)`),
);
const opensAsQuestion = matchesAnyOf(
  ({ cues }) => cues?.questions,
  (any) => new RegExp(`^\\s*${any}\\b`, 'i'),
);

const MOST_LINKS = 3;
/** How far from a value its cue may reach, in characters. */
const NEAR = 80;

export const wordsIn = (text: string): string[] => tokenize(text).filter((token) => /[\p{L}\p{N}]/u.test(token));

/** The words on each side of a value, up to its neighbours. */
export interface Surroundings {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The last words of `before`, back to a comma or a stop. */
  readonly clause: readonly string[];
  /** The first words of `after`, up to a comma or a stop. */
  readonly rest: readonly string[];
}

export function surroundings(
  text: string,
  [from, start, end, to]: readonly [number, number, number, number],
): Surroundings {
  const lead = text.slice(Math.max(from, start - NEAR), start);
  const tail = text.slice(end, Math.min(to, end + NEAR));
  return {
    before: wordsIn(lead),
    clause: wordsIn(lead.split(/[,;.!?]/).at(-1) ?? ''),
    after: wordsIn(tail),
    rest: wordsIn(tail.split(/[,;.!?]/)[0] ?? ''),
  };
}

const endsWith = (words: readonly string[], cue: readonly string[]): boolean =>
  cue.every((word, index) => words[words.length - cue.length + index] === word);

/** The length of the slot's longest `after` or `before` cue that stands next to the value, or 0. */
export function cueLength(slot: Slot, { before, after }: Surroundings): number {
  const bare = isArticle(before.at(-1) ?? '') ? before.slice(0, -1) : before;
  const cues = [
    ...slot.after.filter((cue) => endsWith(before, cue) || endsWith(bare, cue)),
    ...slot.before.filter((cue) => cue.every((word, index) => after[index] === word)),
  ];
  return Math.max(0, ...cues.map((cue) => cue.length));
}

/** As in "not Oslo", "not in the morning", "without onion", "instead of Oslo" and "any day but Friday". */
export function isNegated({ clause }: Surroundings, slots: readonly Slot[]): boolean {
  const isLink = (word: string): boolean =>
    [isFiller, isArticle, isNegationLink].some((is) => is(word)) ||
    slots.some((slot) => slot.after.some((cue) => cue.at(-1) === word));
  for (let end = clause.length; end > 0 && end >= clause.length - MOST_LINKS; end--) {
    const [previous = '', word = ''] = [clause[end - 2], clause[end - 1]];
    if (isNegation(word)) return !isProposal(previous);
    if ([1, 2, 3].some((length) => isWithout(clause.slice(Math.max(0, end - length), end).join(' ')))) return true;
    if (endsInExclusion(clause.slice(0, end).join(' '))) return true;
    if (!isLink(word)) return false;
  }
  return false;
}

/** As in "no onion". With a comma, "no, onion" is a correction. */
export const startsWithNo = (text: string): boolean => [isDenial, isNegation].some((is) => is(wordsIn(text)[0] ?? ''));

export const followsNo = ({ clause }: Surroundings): boolean => clause.length > 0 && isNo(clause.at(-1)!);

/** Whether only "and" or "or" parts the value from the one before, so that what was said of that one holds for it too. */
export const continuesList = ({ before }: Surroundings): boolean =>
  !before.every(isArticle) && before.every((word) => isConjunction(word) || isAlternative(word) || isArticle(word));

/** As in "Monday or Tuesday". `between` is the text that parts two values. */
export function offersChoice(between: string): boolean {
  const words = wordsIn(between);
  return words.length === 0 ? between.includes('/') : words.length <= 2 && isAlternative(words[0]!);
}

/** As in "2-3" and "4 to 6". */
export const makesRange = (between: string): boolean =>
  /^\s*[-–]\s*$/.test(between) || isRange(between.trim().toLowerCase());

/** As in "Tuesday, no wait", whether or not what follows is understood. */
export const isTakenBack = ({ after: [first = '', second = ''] }: Surroundings): boolean =>
  isDenial(first) && isRevision(second);

/** As in "Monday doesn't work". Said of anything but a day or an hour, it describes a fault. */
export const isUnsuitable = ({ after }: Surroundings): boolean => opensAsUnsuitable(after.join(' '));

export const isQuestion = (text: string): boolean => /[?？؟]\s*$/.test(text) || opensAsQuestion(text);

/** As in "No." and "Sorry, no!" */
export function onlyDenies(text: string): boolean {
  const words = wordsIn(text);
  return words.length > 0 && words.every((word) => isDenial(word) || isRevision(word));
}

export const denies = ({ before }: Surroundings): boolean => before.some((word) => isDenial(word));
export const revises = ({ before, after }: Surroundings): boolean =>
  [...before, ...after].some((word) => isRevision(word));

/** Whether the words around the values do nothing but correct, as in "No, to Oslo". */
export function onlyCorrects(all: readonly Surroundings[], slots: readonly Slot[]): boolean {
  const cues = new Set(slots.flatMap((slot) => [...slot.after, ...slot.before].flat()));
  const kinds = [isDenial, isRevision, isNegation, isArticle, isFiller];
  const words = all.flatMap(({ before, after }) => [...before, ...after]);
  const corrects = all.some((around) => denies(around) || revises(around) || isNegated(around, slots));
  return corrects && words.every((word) => cues.has(word) || kinds.some((is) => is(word)));
}

/** Where the text after one of the slot's `after` cues starts, or -1. Of "under" and "under the name", the longer counts. */
export function afterCue(slot: Slot, text: string): number {
  const words: string[] = [];
  let found = { first: Infinity, end: -1 };
  for (const { 0: piece, index } of slot.after.length > 0 ? text.matchAll(/\S+\s+/g) : []) {
    words.push(...wordsIn(piece));
    for (const cue of slot.after.filter((one) => endsWith(words, one))) {
      const first = words.length - cue.length;
      if (first <= found.first || index === found.end) found = { first, end: index + piece.length };
    }
  }
  return found.end;
}

/** Cuts a text value that ran up to another value, as "Ada at" does in "under Ada at 7pm". */
export function withoutLink(text: string, slots: readonly Slot[]): string {
  const words = text.trim().split(/(?=\s)/);
  const isLink = (word: string): boolean =>
    isConjunction(word) ||
    isArticle(word) ||
    isFiller(word) ||
    slots.some((slot) => slot.after.some((cue) => cue.includes(word)));
  while (words.length > 0 && isLink((words.at(-1) as string).trim().toLowerCase())) words.pop();
  return words.join('');
}

/** The items of a list in free text: "ham, olives and onion". */
export function splitItems(text: string): string[] {
  const pieces = text
    .replace(/[.!]$/, '')
    .split(/(\s+)/)
    .map((piece) => (isConjunction(piece.toLowerCase()) ? ',' : piece));
  return pieces
    .join('')
    .split(/[,;\n，、]/)
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
