import { MAY_AS_VERB, ORDINAL_ENDING, SHORT_MONTHS } from '../languages/en/date-grammar.js';
import { SCALES, WORDS_AFTER } from '../languages/en/numbers.js';
import { languageCode } from '../languages/index.js';
import { anyOf } from '../languages/pooled.js';
import { emails } from './email.js';
import type { EntityFinder, EntityMatch } from './entity.js';
import { numberWords } from './number-words.js';
import { LETTER, blank, inOrder, knownLocale, perLanguage, plainText, spanOf } from './plain-text.js';
import { clockTimes } from './time-clock.js';
import { urls } from './url.js';

const RUN = /\d{1,3}(?: \d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,:/'-]\d+)*|(?<![^\s(-])\.\d+/g;
const WORD_BEFORE = new RegExp(`${LETTER}-?$`, 'u');
const WORD_AFTER = new RegExp(`^${LETTER}`, 'u');

const conventions = perLanguage((language) => {
  const locale = knownLocale(language);
  const comma = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).includes(',');
  const [group, point] = comma ? ['[. ]', ','] : [',', '\\.'];
  const grouped = `[1-9]\\d{0,2}(?:(?:${group}\\d{2})*${group}\\d{3}|(?:(?:${group}|[' ])\\d{3})+)`;
  return { comma, number: new RegExp(`^(${grouped}|\\d*)(?:${point}(\\d+))?$`), dates: datePattern(locale) };
});

/** Days beside a month's name. The names come from Intl, so that numbers need no date parser. */
function datePattern(locale: string): RegExp {
  const format = new Intl.DateTimeFormat(locale, { month: 'long', day: 'numeric', timeZone: 'UTC' });
  const names = Array.from({ length: 12 }, (_, month) => format.formatToParts(Date.UTC(2001, month, 15)))
    .flatMap((parts) => parts.filter(({ type, value }) => type === 'month' && /^\p{L}+$/u.test(value)))
    .map(({ value }) => value.toLowerCase());
  const english = languageCode(locale) === 'en';
  const short = english ? SHORT_MONTHS : [];
  const month = `(?:${[...names, ...short].join('|') || '(?!)'})(?!\\p{L})(?<!${MAY_AS_VERB})`;
  const year = `(?:,? (?:${anyOf(({ dates }) => dates?.of)} )?\\d{4}\\b)?`;
  const forms = [
    `\\b\\d{1,2}(?:${ORDINAL_ENDING}|\\.)? (?:${anyOf(({ dates }) => dates?.of)} )?${month}${year}`,
    `\\d{1,4}[年月日]`,
  ];
  // First, so that "for 4 May 5" keeps its 4.
  if (english) forms.unshift(`\\b${month}\\.? \\d{1,2}(?:${ORDINAL_ENDING})?\\b${year}`);
  return new RegExp(forms.join('|'), 'gu');
}

function valueOfDigits(run: string, language: string): number | undefined {
  const { comma, number } = conventions(language);
  // "1.5" can only be a decimal, whatever the language.
  if (comma && /^\d+\.\d{1,2}$/.test(run)) return Number(run);
  const [, whole, decimals = '0'] = (run.length <= 40 && number.exec(run)) || [];
  const value = Number(`${whole?.replace(/\D/g, '')}.${decimals}`);
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

function numberDigits(text: string, language: string): EntityMatch[] {
  return [...text.matchAll(RUN)].flatMap((match) => {
    const { start, end } = spanOf(match);
    const [before, after] = [text.slice(Math.max(0, start - 2), start), text.slice(end, end + 22)];
    const size = WORD_BEFORE.test(before) || WORD_AFTER.test(after) ? undefined : valueOfDigits(match[0], language);
    if (size === undefined) return [];
    const sign = /(?:^|\D)([-+])$/.exec(before)?.[1] ?? '';
    const [suffix = '', half, scale = ''] = WORDS_AFTER.exec(after) ?? [];
    const amount = half ? size + 0.5 : size;
    const value = scale ? Number((amount * (SCALES.get(scale) ?? 1)).toPrecision(15)) : amount;
    return { start: start - sign.length, end: end + suffix.length, value: sign === '-' ? 0 - value : value };
  });
}

export const find: EntityFinder = ({ raw }, { language, asked }) => {
  let text = blank(plainText(raw), [...emails(raw), ...urls(raw, false)]);
  const times = clockTimes(text, language, false);
  text = blank(
    text,
    times.filter(({ sure }) => sure),
  );
  text = blank(text, [...text.matchAll(conventions(language).dates)].map(spanOf));
  const digits = numberDigits(text, language);
  const words = languageCode(language) === 'en' ? numberWords(blank(text, digits)) : [];
  const all = inOrder([...digits, ...words]);
  // The 7 of "at 7" is a number only when one is wanted and there is no other.
  const hours = new Set(times.map(({ start }) => start));
  const others = all.filter(({ start }) => !hours.has(start));
  return asked && others.length === 0 ? all : others;
};
