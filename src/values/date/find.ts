import { DAY_OF_MONTH, NEAR_TODAY, WEEKDAYS } from '../../languages/en/date-grammar.js';
import { calendarText, calendarValues } from '../calendar-parser.js';
import { isoDay, wallClock } from '../calendar.js';
import type { EntityFinder, EntityMatch } from '../entity.js';
import { blank, inOrder, spanOf } from '../plain-text.js';

/** The next day with this number, today included. */
function nextDay(day: number, wall: Date): string | undefined {
  const first = wall.getUTCMonth() + (day < wall.getUTCDate() ? 2 : 1);
  return isoDay(wall.getUTCFullYear(), first, day) ?? isoDay(wall.getUTCFullYear(), first + 1, day);
}

/** English forms that chrono-node misses or misreads. The value is undefined where they name no day. */
function englishDays(text: string, wall: Date, asked: boolean): EntityMatch[] {
  const near = [...text.matchAll(NEAR_TODAY)].map((match) => {
    const days = match[1] ? (match[1].startsWith('after') ? 2 : -2) : 0;
    return { ...spanOf(match), value: new Date(Number(wall) + days * 86_400_000).toISOString().slice(0, 10) };
  });
  const numbered = [...text.matchAll(DAY_OF_MONTH)]
    .filter(({ 1: weekday, index }) => asked || weekday !== undefined || text.endsWith('on ', index))
    .map((match) => {
      const day = nextDay(Number(match[2]), wall);
      const agrees = day && (!match[1] || WEEKDAYS[new Date(day).getUTCDay()] === match[1]);
      return { ...spanOf(match), value: agrees ? day : undefined };
    });
  return [...near, ...numbered];
}

export const datesIn: EntityFinder = ({ raw }, context) => {
  const text = calendarText(raw, context.language);
  const own = englishDays(text, wallClock(context.now, context.client.timezone), context.asked);
  const parsed = calendarValues(blank(text, own), context).map(({ start, end, day }) => ({ start, end, value: day }));
  return inOrder([...own, ...parsed].filter(({ value }) => value !== undefined));
};

export const find = datesIn;
