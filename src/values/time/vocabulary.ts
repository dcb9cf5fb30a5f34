import { BORROWED_CLOCK, clock as english } from '../../languages/en/clock.js';
import { languageCode, languageOf } from '../../languages/index.js';
import type { Words } from '../../languages/lists.js';
import type { ClockWords, DayPart, TimeUnit } from '../../languages/parts/clock.js';
import { numeralsOf } from '../number/numerals.js';
import { knownLocale, perLanguage } from '../plain-text.js';
import { Lexicon } from '../reading/lexicon.js';
import type { Influence } from '../reading/neighbours.js';
import { tokensOf } from '../reading/tokens.js';

type KeysOf<Value> = { [Key in keyof ClockWords]-?: ClockWords[Key] extends Value | undefined ? Key : never };
type ListName = KeysOf<Words>[keyof ClockWords];

export const HOUR = 3600;
const SECONDS: Record<TimeUnit, number> = {
  second: 1,
  minute: 60,
  hour: HOUR,
  day: 86_400,
  week: 604_800,
  longer: NaN,
};

const each = <Value>(list: Words, value: Value) => list.map((phrase) => [phrase, value] as const);
const pairs = (firsts: Words, seconds: Words): Words => firsts.flatMap((a) => seconds.map((b) => `${a} ${b}`));

function calendarNames(language: string, ...styles: Intl.DateTimeFormatOptions[]): Words {
  return styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(knownLocale(language), { ...style, timeZone: 'UTC' });
    const dates = Array.from({ length: 12 }, (_, month) => format.formatToParts(Date.UTC(2001, month, 1)));
    const names = dates.flat().filter(({ type, value }) => /month|weekday/.test(type) && !/\d/.test(value));
    return names.map(({ value }) => value.replace('.', ''));
  });
}

function build(language: string) {
  const own = languageOf(language).clock ?? english;
  const tables = own.withEnglish ? [own, english, BORROWED_CLOCK] : [own, BORROWED_CLOCK];
  const list = (...names: ListName[]): Words => tables.flatMap((table) => names.flatMap((name) => table[name] ?? []));
  const set = (words: Words) => new Lexicon(each(words, true));
  const amounts = (name: 'named' | 'shifts' | 'numbers' | 'fractions' | 'lengths') =>
    tables.flatMap((table) => Object.entries(table[name] ?? {}));
  const grouped = <Key extends string>(name: 'parts' | 'hints' | 'units') =>
    tables.flatMap((table) => Object.entries<Words>(table[name] ?? {}).flatMap(([key, all]) => each(all, key as Key)));
  const signs = (plus: ListName, minus: ListName) => new Lexicon([...each(list(plus), 1), ...each(list(minus), -1)]);

  const units = grouped<TimeUnit>('units').map(([word, unit]) => [word, SECONDS[unit]] as const);
  const unitWords = (fits: (size: number) => boolean) => units.filter(([, size]) => fits(size)).map(([word]) => word);
  const fractions = amounts('fractions').map(([word]) => word);
  const months = calendarNames(language, { month: 'long', day: 'numeric' }, { month: 'short', day: 'numeric' });
  const days = [...list('days'), ...calendarNames(language, { weekday: 'long' })];
  const dayParts = [...grouped<DayPart>('parts'), ...grouped<DayPart>('hints')];
  const shortUnits = unitWords((size) => size <= HOUR);
  const valued = (['named', 'shifts', 'numbers', 'fractions', 'lengths'] as const).flatMap(amounts);
  const openers = [...[...valued, ...grouped('parts')].map(([phrase]) => phrase), ...list('minus'), '½', '¼', '¾'];

  return {
    openers: new Set(openers.map((phrase) => tokensOf(phrase)[0]?.text)),
    inEnglish: languageCode(language) === 'en',
    amIsAWord: own.amIsAWord ?? false,
    numerals: numeralsOf(language),
    numbers: new Lexicon(amounts('numbers')),
    fractions: new Lexicon([...amounts('fractions'), ['½', 0.5], ['¼', 0.25], ['¾', 0.75]]),
    named: new Lexicon(amounts('named')),
    shifts: new Lexicon(amounts('shifts')),
    lengths: new Lexicon(amounts('lengths')),
    units: new Lexicon([...units, ['h', HOUR]]),
    letters: new Lexicon(Object.entries({ s: SECONDS.second, m: SECONDS.minute, d: SECONDS.day, w: SECONDS.week })),
    marks: new Lexicon([...each(list('hourMarks'), 'plain'), ...each(list('formalMarks'), 'formal')]),
    meridiems: new Lexicon<DayPart>([
      ...each(['am', 'a.m', 'a m'], 'am' as const),
      ...each(['pm', 'p.m', 'p m'], 'pm' as const),
    ]),
    parts: new Lexicon(grouped<DayPart>('parts')),
    hints: new Lexicon(dayParts),
    beforeHour: signs('past', 'to'),
    afterHour: signs('plus', 'minus'),
    opensShift: signs('within', 'back'),
    closesShift: signs('hence', 'ago'),
    later: set(list('later')),
    at: set(list('at')),
    about: set(list('about')),
    closers: set(list('closers')),
    idioms: set(list('idioms')),
    alsoWords: set(list('alsoWords')),
    zero: set(list('zero')),
    from: set(list('from')),
    until: set(list('until')),
    and: set(list('and')),
    joins: set(list('until', 'and', 'or')),
    alternatives: set(list('until', 'or')),
    now: set(list('now')),
    beforeUnit: set(list('beforeUnit')),
    lasting: set(list('lasting')),
    counts: set(list('counts')),
    counted: set([...list('counted'), ...months, ...pairs(list('beforeUnit'), months)]),
    months: set(months),
    followers: set([...list('afterHour'), ...days, ...dayParts.map(([word]) => word)]),
    days: set([...days, ...months, ...unitWords((size) => !(size <= HOUR))]),
    aroundTime: new Lexicon<Influence>([
      ...each(pairs([...shortUnits, ...fractions], list('past', 'to')), 'leads' as const),
      ...each(
        [...list('minus'), ...pairs(list('plus', 'and'), [...fractions, ...pairs(list('beforeUnit'), fractions)])],
        'trails' as const,
      ),
    ]),
    aroundLength: new Lexicon<Influence>([
      ...each(list('notBeforeLength'), 'leads' as const),
      ...each([...list('notAfterLength', 'minus'), ...pairs(list('and'), fractions)], 'trails' as const),
    ]),
  };
}

export type Vocabulary = Readonly<ReturnType<typeof build>>;
export const vocabularyOf: (language: string) => Vocabulary = perLanguage(build);
