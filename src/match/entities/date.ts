import { calendarText, calendarValues } from './calendar-parser.js';
import { isoDay, wallClock } from './calendar.js';
import type { EntityFinder, EntityMatch } from './entity.js';
import { blank, inOrder, spanOf } from './number-text.js';

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
const DAY_OF_MONTH = new RegExp(
  `(?<!${MONTH}[a-z]{0,6}\\.? (?:the )?)\\b(?:the )?(\\d\\d?)(?:st|nd|rd|th)\\b(?! (?:of|floor|time|one|${MONTH}))`,
  'g',
);
const TODAY = /\bthis (?:morning|afternoon|evening)\b/g;

/** The next day with this number, today included. */
function nextDay(day: number, wall: Date): string | undefined {
  const first = wall.getUTCMonth() + (day < wall.getUTCDate() ? 2 : 1);
  return isoDay(wall.getUTCFullYear(), first, day) ?? isoDay(wall.getUTCFullYear(), first + 1, day);
}

export const find: EntityFinder = ({ raw }, context) => {
  const text = calendarText(raw, context.language);
  const wall = wallClock(context.now, context.client.timezone);
  const named = calendarValues(text, context).flatMap(({ start, end, day }) => (day ? { start, end, value: day } : []));
  const rest = blank(text, named);
  const today = [...rest.matchAll(TODAY)].map((match) => ({ ...spanOf(match), value: wall.toISOString().slice(0, 10) }));
  const numbered = [...rest.matchAll(DAY_OF_MONTH)].flatMap((match): EntityMatch | never[] => {
    const meant = context.asked || rest.endsWith('on ', match.index);
    const value = meant && nextDay(Number(match[1]), wall);
    return value ? { ...spanOf(match), value } : [];
  });
  return inOrder([...named, ...today, ...numbered]);
};
