import { dates as english } from '../../languages/en/dates.js';
import { functionWords, languageOf } from '../../languages/index.js';
import type { DateWords } from '../../languages/parts/dates.js';
import { numeralsOf } from '../number/numerals.js';
import { perLanguage } from '../plain-text.js';
import type { Lexicon } from '../reading/lexicon.js';
import type { Influence } from '../reading/neighbours.js';
import { all, anyOf, byNumber, lexicon } from './word-lists.js';

/** The value of a gap that does not tie a plain number to a month, as in "for 4, May 5". */
export const LOOSE = 2;

/** The words that the grammar's forms take as they are, under the names that the forms use. */
function termsOf(words: DateWords) {
  const { dayUnits, monthUnits } = words;
  return {
    near: byNumber(words.near),
    now: anyOf(words.now),
    holiday: byNumber(words.holidays),
    easter: byNumber(words.easter),
    weekdayHoliday: byNumber(words.weekdayHolidays),
    dayUnit: anyOf(dayUnits[1]),
    week: anyOf(dayUnits[7]),
    monthUnit: anyOf(monthUnits[1]),
    yearUnit: anyOf(monthUnits[12]),
    beforeLength: byNumber(words.beforeLength),
    afterLength: byNumber(words.afterLength),
    beforeDate: byNumber(words.beforeDate),
    padding: anyOf(words.padding),
    shift: byNumber(words.shifts),
    shiftAfter: byNumber(words.shiftsAfter),
    coming: anyOf(words.coming),
    last: anyOf(words.last),
    end: anyOf(words.end),
    weekend: anyOf(words.weekend),
    the: anyOf(words.the),
    article: anyOf(words.the, words.articles),
    on: anyOf(words.on),
    beforeDay: anyOf(words.beforeDay),
    of: anyOf(words.of),
    comma: anyOf([',', '，']),
    /** What may stand between the parts of a date. */
    gap: lexicon([
      [words.of, 1],
      [['-', '/'], 1],
      [words.within, LOOSE],
      [words.articles, LOOSE],
      [[',', '，', '('], LOOSE],
    ]),
    close: anyOf([')']),
  };
}

function influencesOf(words: DateWords): Lexicon<Influence> {
  const months = words.months.flatMap((names) => names.filter((name, at) => at === 0 || name.length > 4));
  return lexicon<Influence>([
    [words.leads, 'leads'],
    [words.trails, 'trails'],
    // "A few days before Friday" is not Friday, but "a nice day tomorrow" is tomorrow.
    [
      words.dayUnits[1]?.flatMap((unit) =>
        all(words.beforeDate)
          .filter((link) => !words.on?.includes(link))
          .map((link) => `${unit} ${link}`),
      ),
      'leads',
    ],
    [months.filter((name) => !words.alsoWords?.includes(name)), 'changes'],
    [all({ ...words.dayUnits, 1: [] }, words.monthUnits, words.years, { ...words.shifts, 0: [] }), 'leads'],
    [
      [...all(words.beforeDate), ...[words.of, words.within, words.the, words.articles].flatMap((list) => list ?? [])],
      'link',
    ],
  ]);
}

/** Languages with no words of their own are read as English. */
export const vocabularyOf = perLanguage((tag) => {
  const own = languageOf(tag).dates;
  const [language, words] = own ? [tag, own] : ['en', english];
  return {
    words,
    numerals: numeralsOf(language),
    terms: termsOf(words),
    influences: influencesOf(words),
    months: byNumber(words.months, 1),
    weekdays: byNumber(words.weekdays),
    alsoWords: anyOf(words.alsoWords),
    idioms: anyOf(words.idioms),
    dayUnits: byNumber(words.dayUnits),
    dayLetters: byNumber(words.dayLetters),
    monthUnits: byNumber(words.monthUnits),
    counts: byNumber(words.counts),
    years: byNumber(words.years),
    digits: byNumber(words.digits),
    prepositions: anyOf(words.prepositions, words.on),
    afterDay: anyOf(words.afterDay),
    ordinalEndings: anyOf(words.ordinalEndings),
    beforeYear: anyOf(words.beforeYear),
    afterYear: anyOf(words.afterYear),
    until: anyOf(words.until, ['-', '–', '—', '~']),
    and: anyOf(words.and, [',']),
    either: anyOf(words.and, words.or),
    or: anyOf(words.or),
    beforeCount: anyOf(words.beforeCount),
    counted: anyOf(words.counted),
    followers: anyOf(words.followers, words.prepositions, words.on, words.until, words.and, words.or, [
      ...functionWords(language),
    ]),
  };
});

export type Vocabulary = ReturnType<typeof vocabularyOf>;
