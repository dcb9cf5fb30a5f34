import { languageOf } from '../../languages/index.js';
import { splitWords } from '../../text/tokens.js';
import type { Guess } from '../ranking.js';

/** In words. A short clause such as "hi there" is seldom what a long message is about. */
const LONG_MESSAGE = 12;
const SHORTEST_CLAUSE = 3;
const MOST_CLAUSES = 4;
/** A message with at least this value is not taken apart. */
export const UNDERSTOOD = 0.5;
/** Each clause is one more chance to resemble something by accident, so its odds are cut to this share. */
const CLAUSE_ODDS = 0.35;

/** Gives the clauses in which to look for the request of a long message that as a whole was not understood, the last ones first. */
export function createClauseFinder(language: string): (text: string, whole: readonly Guess[]) => string[] {
  const joints = languageOf(language).sentences?.clauseBreaks ?? [];
  const breaks = new RegExp(['[,;.!?]+\\s', '[\\n，。；！？]', ...joints.map((joint) => ` ${joint}`)].join('|'), 'iu');
  return (text, whole) => {
    if ((whole[0]?.value ?? 0) >= UNDERSTOOD || splitWords(text).length < LONG_MESSAGE) return [];
    const clauses = text.split(breaks).filter((clause) => splitWords(clause).length >= SHORTEST_CLAUSE);
    return clauses.length > 1 || clauses[0] !== text ? clauses.reverse().slice(0, MOST_CLAUSES) : [];
  };
}

/** The guesses for the whole message, or for a clause if that is understood and the whole is not. */
export function bestReading(whole: Guess[], clauses: readonly Guess[][]): Guess[] {
  let best = whole;
  for (const guesses of clauses) {
    const value = Math.min(guesses[0]?.value ?? 0, 0.99);
    const cut = (CLAUSE_ODDS * value) / (CLAUSE_ODDS * value + 1 - value);
    if (cut < UNDERSTOOD || cut <= (best[0]?.value ?? 0)) continue;
    best = guesses.map((guess) => ({ ...guess, value: (guess.value * cut) / guesses[0]!.value }));
  }
  return best;
}
