import { languageOf } from '../../languages/index.js';
import type { CountWords } from '../../languages/parts/counts.js';
import type { EntityMatch } from '../../match/value.js';
import { Lexicon, listOf, type Read } from '../../values/reading/lexicon.js';
import { tokensIn } from '../../values/reading/message-tokens.js';
import type { Token } from '../../values/reading/tokens.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { countsPeople, isNamedBy } from './counted.js';

type Role = 'people' | 'self' | 'one' | 'two' | 'several';

/** Some of a party: "me", "my wife", "5 kids". The size is NaN for "my kids". */
interface Term {
  readonly size: number;
  readonly role: Role;
  readonly noun: string;
  readonly numbered: boolean;
}

/** Several terms, added up. */
export interface Party extends EntityMatch {
  readonly party: true;
}

const SIZES: Record<Role, number> = { self: 1, one: 1, two: 2, people: NaN, several: NaN };
const MOST_TOKENS = 200;

function compile(words: CountWords) {
  const roles = Object.keys(SIZES) as Role[];
  return {
    nouns: new Lexicon(roles.flatMap((role) => (words[role] ?? []).map((word) => [word, role] as const))),
    determiners: listOf(words.determiners),
    joints: listOf([...words.joints, ',', '，']),
    only: listOf(words.only),
    selfBefore: listOf(words.besideSelf?.before),
    selfAfter: listOf(words.besideSelf?.after),
  };
}
type Grammar = ReturnType<typeof compile>;
const grammars = new Map<CountWords, Grammar>();

function skip(words: Lexicon<true>, tokens: readonly Token[], from: number): number {
  let at = from;
  for (let read; (read = words.at(tokens, at));) at = read.next;
  return at;
}

function termAt(
  { nouns, determiners }: Grammar,
  tokens: readonly Token[],
  from: number,
  numbers: readonly EntityMatch[],
): Read<Term> | undefined {
  const numberAt = (at: number): EntityMatch | undefined => numbers.find(({ start }) => start === tokens[at]?.start);
  let at = numberAt(from) ? from : skip(determiners, tokens, from);
  const number = numberAt(at);
  while (number && at < tokens.length && tokens[at]!.start < number.end) at++;
  const start = skip(determiners, tokens, at);
  const noun = nouns.at(tokens, start) ?? nouns.at(tokens, at);
  if (!noun || noun.value === (number ? 'self' : 'people')) return undefined;
  const size = number ? (number.value as number) : SIZES[noun.value];
  return { value: { size, role: noun.value, noun: tokens[noun.next - 1]!.text, numbered: !!number }, next: noun.next };
}

/** NaN where it is not clear. */
function sizeOf(terms: readonly Term[]): number {
  const sum = (some: readonly Term[]): number => some.reduce((total, { size }) => total + size, 0);
  const [first, ...rest] = terms as [Term, ...Term[]];
  if (first.role !== 'people' || rest.length === 0) return sum(terms);
  // "4 people, 2 adults and 2 kids" says it twice, and "4 people and 2 kids" may.
  return sum(rest) === first.size ? first.size : rest.every(({ role }) => role === 'self') ? sum(terms) : NaN;
}

/** The numbers, with those of a party such as "2 adults and 5 kids" or "me and 5 others" made one, or left out. */
export function withParties(
  exchange: Exchange,
  slots: readonly Slot[],
  numbers: readonly EntityMatch[],
  expected: readonly Slot[],
): readonly EntityMatch[] {
  const words = languageOf(exchange.services.model.language).counts;
  const tokens = tokensIn(exchange.message);
  if (!words || tokens.length > MOST_TOKENS) return numbers;
  const grammar = grammars.get(words) ?? compile(words);
  grammars.set(words, grammar);
  const counts = slots.filter(({ type }) => type === 'number');
  let kept = numbers;
  for (let from = 0; from < tokens.length; from++) {
    const terms: Term[] = [];
    let end = from;
    for (let read = termAt(grammar, tokens, from, numbers); read;) {
      // In "for me, I think", the second is not one more.
      if (read.value.role === 'self' && terms.some(({ role }) => role === 'self')) break;
      terms.push(read.value);
      end = read.next;
      const next = skip(grammar.joints, tokens, end);
      read = termAt(grammar, tokens, next, numbers);
      const isNewClause = read?.value.role === 'self' && read.value.noun.length === 1 && terms[0]!.numbered;
      if (isNewClause || (next === end && !read?.value.numbered)) break;
    }
    const [first] = terms;
    if (!first) continue;
    const [start, before] = [tokens[from]!.start, from];
    from = end - 1;
    // A form with the slots `adults` and `kids` wants the two numbers.
    if (terms.some(({ role, noun }) => role !== 'people' && counts.some((slot) => isNamedBy(slot, noun)))) continue;
    const hasSelf = terms.some(({ role }) => role === 'self');
    const besideSelf =
      !hasSelf &&
      first.role !== 'people' &&
      !!grammar.selfBefore.before(tokens, before) &&
      numbers.every((one) => one.start >= start);
    const extra = Number(besideSelf || (!hasSelf && !!grammar.selfAfter.at(tokens, end)));
    const isAsked = expected.some((slot) => countsPeople(slot, words));
    const alone =
      hasSelf && isAsked && numbers.length === 0 && (tokens.length === 1 || !!grammar.only.before(tokens, before));
    if (terms.length === 1 && !alone && !(extra && (first.numbered || isAsked))) continue;
    const party: Party = { start, end: tokens[end - 1]!.end, value: sizeOf(terms) + extra, party: true };
    kept = kept.filter((number) => number.end <= party.start || number.start >= party.end);
    // "Me and my friends, 8 in all" gives its own total.
    const hasTotal = !terms.some(({ numbered }) => numbered) && numbers.length > 0;
    if (!Number.isNaN(party.value) && !hasTotal) kept = [...kept, party];
  }
  return kept;
}
