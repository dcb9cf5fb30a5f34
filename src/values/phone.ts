import { parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/min';
import { emails } from './email.js';
import type { EntityContext, EntityFinder, EntityMatch } from './entity.js';
import { blank, plainText, spanOf } from './plain-text.js';
import { urls } from './url.js';

const SHORTEST = 7;
const LONGEST = 15;
/** From this many digits on, a number is unlikely to be a count or a date. */
const FULL_LENGTH = 10;
/** Bounds the work on a message full of numbers. */
const MOST_NUMBERS = 8;

const DIGIT_GROUPS = /(?:\(?\+ ?|\()?\d+(?:(?:[ ()‐‑–-]{1,3}|[./])\d+)*/g;
const DATE_OR_TIME =
  /(?<!\d[-./]?|\+)(?:(?:19|20)\d\d([-./])[01]?\d\1[0-3]?\d|[0-3]?\d([-./])[0-3]?\d\2(?:19|20)?\d\d|\d\d?:\d\d)(?![-./]?\d)/g;
/** Whole runs that are something else: a spaced date, a decimal, thousands, years and a network address. */
const OTHER_NUMBER = new RegExp(
  `^(?:${[
    String.raw`[0-3]?\d [0-3]?\d (?:19|20)\d\d|(?:19|20)\d\d [01]\d [0-3]\d`,
    String.raw`[\d ]+\.\d\d?`,
    String.raw`[1-9]\d?(?:[ .]\d{3}){2}|[1-9][\d .]*[ .]000[ .]000`,
    String.raw`(?:19|20)\d\d ?[-–] ?(?:19|20)\d\d`,
    String.raw`[1-9]\d{0,2}(?:\.\d{1,3}){3}`,
  ].join('|')})$`,
);
const COMPACT_DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
const CURRENCY = String.raw`\p{Sc}|\b(?:usd|eur|gbp|chf|dollars?|euros?|pounds?)\b`;
const JOINED_BEFORE = new RegExp(String.raw`(?:[a-z#_]-?|\d,|(?:${CURRENCY}) ?)$`, 'u');
const JOINED_AFTER = new RegExp(String.raw`^(?:(?!x\d|ext)-?[a-z%]|,\d\d?\d?\b| ?(?:${CURRENCY}|[元円]))`, 'u');

function valueOf(typed: string, { asked, region }: EntityContext): string | undefined {
  const digits = typed.replace(/\D/g, '');
  if (digits.length < SHORTEST || digits.length > LONGEST + 2 || OTHER_NUMBER.test(typed)) return undefined;
  const international = /^\(?(?:\+|00)/.test(typed);
  // Unasked, a plain row of digits may as well be an order number.
  if (!asked && !international && !digits.startsWith('0') && digits === typed) return undefined;
  if (!region && !international) {
    const fits = digits.length <= LONGEST && (asked || digits.length >= FULL_LENGTH) && !COMPACT_DATE.test(typed);
    return fits ? digits : undefined;
  }
  for (const spelling of new Set([typed, typed.replace(/^\(?00/, '+')])) {
    const number = parsePhoneNumberFromString(spelling, region?.toUpperCase() as CountryCode | undefined);
    // Ranges open faster than the library learns of them, so an answer of full length need only be possible.
    const likely = asked && number?.isPossible() && /^[2-9]\d{9}/.test(number.nationalNumber);
    if (number && (likely || number.isValid())) return number.number;
  }
  return undefined;
}

export const find: EntityFinder = ({ raw }, context) => {
  if (!/\p{Nd}/u.test(raw)) return [];
  const text = blank(plainText(raw), [...emails(raw), ...urls(raw, false)]).replace(DATE_OR_TIME, (found) =>
    '|'.repeat(found.length),
  );
  return [...text.matchAll(DIGIT_GROUPS)]
    .filter(([typed]) => typed.length >= SHORTEST)
    .slice(0, MOST_NUMBERS)
    .flatMap((match): EntityMatch[] => {
      const { start, end } = spanOf(match);
      const [before, after] = [text.slice(Math.max(0, start - 10), start), text.slice(end, end + 10)];
      if (JOINED_BEFORE.test(before) || JOINED_AFTER.test(after)) return [];
      const value = valueOf(match[0], context);
      return value === undefined ? [] : [{ start, end, value }];
    });
};
