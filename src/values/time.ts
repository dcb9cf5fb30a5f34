import { calendarText, calendarValues } from './calendar-parser.js';
import { emails } from './email.js';
import type { EntityFinder } from './entity.js';
import { blank, inOrder, plainText } from './plain-text.js';
import { clockTimes } from './time-clock.js';
import { urls } from './url.js';

const clockFace = (date: Date): string => date.toISOString().slice(11, 16);

export const find: EntityFinder = ({ raw }, context) => {
  const { language, asked } = context;
  const calendar = calendarValues(calendarText(raw, language), context);
  const relative = calendar.flatMap(({ start, end, moment }) =>
    moment ? { start, end, value: clockFace(moment) } : [],
  );
  const text = blank(plainText(raw), [...emails(raw), ...urls(raw, false)]);
  const outside = blank(text, calendar);
  const times = clockTimes(text, language, asked).flatMap(({ start, end, minutes }) => {
    // The 5 of "May 5" belongs to the date.
    const taken = outside.slice(start, end) !== text.slice(start, end);
    return minutes === undefined || taken ? [] : { start, end, value: clockFace(new Date(minutes * 60_000)) };
  });
  return inOrder([...relative, ...times]);
};
