import { standsAlone } from '../reading/neighbours.js';
import type { Token } from '../reading/tokens.js';
import { touching } from './figures.js';
import { isLettered } from './quantity.js';
import type { Placed } from './scan.js';
import type { Vocabulary } from './vocabulary.js';

type Test = (v: Vocabulary, tokens: readonly Token[], number: Placed) => boolean;

/** "b12", "5kg", "covid-19". */
const inWord: Test = (_, tokens, { from, next }) => {
  const joined = touching(tokens[from]) !== undefined;
  const hyphened = joined && touching(tokens[from - 1]) === '-' && isLettered(tokens[from - 2]);
  return (
    (joined && isLettered(tokens[from - 1]) && isLettered(tokens[from]) === false) ||
    hyphened ||
    (touching(tokens[next]) !== undefined && isLettered(tokens[next]))
  );
};

/** "twenty-first", "第三", "der 3. Stock". */
const inOrdinal: Test = (v, tokens, { from, next }) => {
  if (
    from > 0 &&
    tokens[from - 1]!.kind === 'word' &&
    !v.numerals.cardinal(tokens, from - 1) &&
    (v.numerals.ordinal(tokens, from - 1)?.next ?? 0) > from
  )
    return true;
  if ((v.numerals.ordinal(tokens, from)?.next ?? 0) <= next) return false;
  return tokens[next]!.text !== '.' || !!v.determiners.before(tokens, from);
};

/** "that one", "the red one". */
const isPronoun: Test = (v, tokens, { from, next }) =>
  next === from + 1 &&
  tokens[from]!.text === v.words.pronoun?.word &&
  !v.counting.before(tokens, from) &&
  !!(
    v.pronounAfter.before(tokens, from) ??
    v.determiners.before(tokens, from) ??
    (tokens[from - 1]?.kind === 'word' && v.determiners.before(tokens, from - 1))
  );

/** The 三 of 三明治, a sandwich. */
const lacksCounter: Test = (v, tokens, { from, next }) =>
  !!v.words.needsCounter &&
  next === from + 1 &&
  tokens[from]!.kind === 'word' &&
  tokens[next]?.kind === 'word' &&
  !v.counted.at(tokens, next);

/** "tres cuartos" is three rooms or three quarters, and "dos cuartos" is two rooms. */
const mayBeFraction: Test = (v, tokens, { from, next, value }) =>
  v.nouns.at(tokens, next) ? tokens[from]!.kind === 'word' && (value === 1 || value === 3) : false;

/** 两点 is a time, or a decimal that was cut short. */
const lacksDecimals: Test = (v, tokens, { next }) => !!v.point.at(tokens, next) && !!v.words.needsCounter;

/** "una mesa". */
export const isArticle: Test = (v, tokens, { from, next }) =>
  v.articles.at(tokens, from)?.next === next && tokens[next]?.kind === 'word' && !v.counted.at(tokens, next);

/** Whether it is a number of its own, and the whole of one. */
export const isNumber: Test = (v, tokens, number) =>
  standsAlone(tokens, number.from, number.next, v.influences) &&
  ![inWord, inOrdinal, isPronoun, lacksCounter, mayBeFraction, lacksDecimals].some((test) => test(v, tokens, number));

/** Whether two numbers are parts of something that was not understood: "nineteen eighty", "10 minus 5", "3 * 4". */
export function runTogether(
  v: Vocabulary,
  tokens: readonly Token[],
  first: Placed | undefined,
  second: Placed | undefined,
): boolean {
  if (!first || !second || isArticle(v, tokens, first) || isArticle(v, tokens, second)) return false;
  const between = tokens[first.next]!;
  if (second.from === first.next + 1)
    return ['*', '×', '÷', '/'].includes(between.text) || !!v.point.at(tokens, first.next);
  return (
    second.from === first.next &&
    between.kind === 'word' &&
    (tokens[first.next - 1]!.kind === 'word' || !!v.minus.at(tokens, first.next))
  );
}
