import type { EntityFinder } from '../entity.js';
import { tokensIn } from '../reading/message-tokens.js';
import { standsAlone } from '../reading/neighbours.js';
import type { Token } from '../reading/tokens.js';
import { runAt, touching } from './figures.js';
import { numbersIn } from './find.js';
import { isLettered } from './quantity.js';
import { MOST_VALUES, calendarIn, masked, matchOf, type Placed } from './scan.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** In tokens. */
const LONGEST_ANSWER = 12;

function isOrdinal(v: Vocabulary, tokens: readonly Token[], { from, next, value }: Placed): boolean {
  if (value < 1 || !standsAlone(tokens, from, next, v.last)) return false;
  if (tokens[from]!.kind === 'digits') {
    // A full stop may only end the sentence.
    if (tokens[next - 1]!.text === '.') return !!v.determiners.before(tokens, from);
    return touching(tokens[from]) === undefined || !isLettered(tokens[from - 1]);
  }
  // "Two thirds", "a second".
  const before = tokens[from - 1]?.text === '-' ? from - 2 : from - 1;
  return !!v.words.needsCounter || !(v.numerals.cardinal(tokens, before) ?? v.one.at(tokens, before));
}

function ordinalsAmong(v: Vocabulary, tokens: readonly Token[]): Placed[] {
  const found: Placed[] = [];
  for (let at = 0; at < tokens.length && found.length < MOST_VALUES;) {
    const idiom = v.idioms.at(tokens, at);
    const read = idiom ? undefined : v.numerals.ordinal(tokens, at);
    if (read && isOrdinal(v, tokens, { from: at, ...read })) found.push({ from: at, ...read });
    at = (idiom ?? read ?? runAt(tokens, at))?.next ?? at + 1;
  }
  return found;
}

export const find: EntityFinder = (message, context) => {
  const v = vocabularyOf(context.language);
  const tokens = tokensIn(message);
  let found = ordinalsAmong(v, tokens);
  // Asked for, "the 2nd" and "a segunda" are no dates.
  const isAnswer = context.asked && found.length === 1 && found[0]!.from <= 1 && found[0]!.next === tokens.length;
  if (found.length > 0 && !isAnswer) found = ordinalsAmong(v, masked(tokens, calendarIn(message, context).dates));
  if (found.length === 0 && context.asked && tokens.length <= LONGEST_ANSWER) {
    // "3" and "number 3", but not "3 people".
    found = numbersIn(message, context).filter(
      ({ from, next, value }) =>
        Number.isInteger(value) && value > 0 && from <= 1 && tokens.slice(next).every(({ kind }) => kind === 'mark'),
    );
  }
  return found.map((ordinal) => matchOf(tokens, ordinal));
};
