import { words } from '../lists.js';

export const SHORT_MONTHS = words('jan feb mar apr jun jul aug sep sept oct nov dec');
export const ORDINAL_ENDING = 'st|nd|rd|th';
export const MAY_AS_VERB = 'may(?= (?:be|come|go|join|not|i|we)\\b)';

/** Each without its "day". */
export const WEEKDAYS = ['sun', 'mon', 'tues', 'wednes', 'thurs', 'fri', 'satur'];
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
/** As in "Friday the 13th", with no month beside it. */
export const DAY_OF_MONTH = new RegExp(
  `\\b(?:(${WEEKDAYS.join('|')})day,? )?(?:the )?(\\d\\d?)(?:${ORDINAL_ENDING})\\b` +
    `(?<!\\b${MONTH}[a-z]{0,6}\\.? (?:the )?\\w{3,4})` +
    `(?! (?:floor|time|one|(?:of |(?:to|until|till|through|-) \\w{1,4} (?:of )?)?${MONTH}))`,
  'g',
);
export const NEAR_TODAY = /\b(?:this (?:morning|afternoon|evening)|(?:the )?day (after tomorrow|before yesterday))\b/g;

/** The 4 of "for 4 May 5" is a party of four. */
export const COUNT_BEFORE_DATE = /(?<=for )\d\d?(?= [a-z]{3,9} \d\d?(?:st|nd|rd|th)?(?![\w:]))/g;
/** Lengths of time that chrono-node takes for dates: "for 3 days", "a second", "5m". */
export const LENGTH_OF_TIME = /^for |\bseconds?\b(?! of)|\bsec\b|^\S+ ?[smhdwy]$(?<=\d ?.)/;
/** What chrono-node spends its time on. */
export const TERM = /\d+|day|week|month|year|hour|min|sec/g;
