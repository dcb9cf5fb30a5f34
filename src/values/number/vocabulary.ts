import { anyNumbers, anyNumerals } from '../../languages/any-numbers.js';
import { languageOf } from '../../languages/index.js';
import type { NumberWords } from '../../languages/parts/numbers.js';
import { knownLocale, perLanguage } from '../plain-text.js';
import { listOf, Lexicon } from '../reading/lexicon.js';
import type { Influence } from '../reading/neighbours.js';
import { figuresReader } from './figures.js';
import { numeralsOf } from './numerals.js';
import { Pieces } from './pieces.js';

/** A day beside one of these is no number even in a date that does not exist. "May" is too often a verb. */
function monthNames(language: string): string[] {
  const format = new Intl.DateTimeFormat(knownLocale(language), { month: 'long', day: 'numeric', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => format.formatToParts(Date.UTC(2001, month, 15)))
    .flatMap((parts) => parts.filter(({ type }) => type === 'month').map(({ value }) => value))
    .filter((name) => /^\p{L}{4,}$/u.test(name));
}

function build(language: string) {
  const words: NumberWords = languageOf(language).numbers ?? anyNumbers;
  const numerals = numeralsOf(language);
  const { scales, and = [], articles, denominators } = numerals.words;
  const all = (influence: Influence, list: readonly string[] = []) => list.map((word) => [word, influence] as const);
  return {
    words,
    numerals,
    figures: figuresReader(language),
    denominators: new Pieces(numerals.words, denominators),
    scales: new Lexicon(scales),
    /** What a number may start with, besides a whole one. */
    openers: listOf([
      ...[...(articles ?? []), ...(words.others ?? [])].map(([word]) => word),
      ...(words.half ?? []),
      ...words.point,
      ...scales.flatMap(([scale]) => (words.under ?? []).map((under) => scale + under)),
    ]),
    one: new Lexicon(articles),
    others: new Lexicon(words.others),
    plus: listOf([...and, ...(words.plus ?? [])]),
    minus: listOf(words.minus),
    point: listOf(words.point),
    loosePoint: listOf(words.loosePoint),
    over: listOf(words.over),
    odds: listOf(words.odds),
    under: listOf(words.under),
    of: listOf(words.of),
    half: listOf(words.half),
    dozen: listOf(words.dozen),
    nouns: listOf(words.nouns),
    articles: listOf(words.articles),
    counting: listOf(words.counting),
    counted: listOf(words.counted),
    pronounAfter: listOf(words.pronoun?.after),
    determiners: listOf(words.determiners),
    idioms: listOf(words.idioms),
    last: new Lexicon(all('changes', words.last)),
    influences: new Lexicon<Influence>([
      ...all('changes', [...words.vague, ...(words.under ?? []), '^', '√', '⁄', '²', '³']),
      ...all(
        'changes',
        [...scales, ...anyNumerals.scales].map(([word]) => word),
      ),
      ...all('link', ['-', '+']),
      ...all('trails', monthNames(language)),
    ]),
  };
}

/** A language's number words, ready for look-up. */
export type Vocabulary = ReturnType<typeof build>;
export const vocabularyOf = perLanguage(build);
