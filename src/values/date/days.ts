/** A day, counted from 1 January 1970. */
export type Day = number;

export interface Length {
  readonly days: number;
  readonly months: number;
}

const DAY = 86_400_000;
const [FIRST, LAST] = [Date.UTC(1000, 0, 1) / DAY, Date.UTC(9998, 11, 31) / DAY];

export const dayAt = (wall: Date): Day => Math.floor(Number(wall) / DAY);
export const inCalendar = (day: Day): boolean => day >= FIRST && day <= LAST;
export const isoOf = (day: Day): string => new Date(day * DAY).toISOString().slice(0, 10);
export const yearOf = (day: Day): number => new Date(day * DAY).getUTCFullYear();
export const monthOf = (day: Day): number => new Date(day * DAY).getUTCMonth() + 1;
/** Monday is 0. */
export const weekdayOf = (day: Day): number => (((day + 3) % 7) + 7) % 7;
export const mondayOf = (day: Day): Day => day - weekdayOf(day);
/** The first such weekday from a day on. */
export const weekdayFrom = (day: Day, weekday: number): Day => day + ((weekday - weekdayOf(day) + 7) % 7);

/** Months count from 1, and run over into the years around. */
export const startOf = (year: number, month: number): Day => Date.UTC(year, month - 1, 1) / DAY;

/** NaN if the month has no such day. */
export function dayIn(year: number, month: number, day: number): Day {
  const found = startOf(year, month) + day - 1;
  return day >= 1 && found < startOf(year, month + 1) ? found : NaN;
}

/** The `nth` such weekday of a month, or with -1 the last. NaN if there is none. */
export function nthWeekday(year: number, month: number, weekday: number, nth: number): Day {
  const next = startOf(year, month + 1);
  const found = weekdayFrom(nth < 0 ? next - 7 : startOf(year, month) + 7 * (nth - 1), weekday);
  return found < next ? found : NaN;
}

/** A month after 31 January is the last of February. */
export function moved(day: Day, { days, months }: Length, sign: number): Day {
  if (!months) return day + sign * days;
  const [year, month] = [yearOf(day), monthOf(day)];
  const target = month + sign * months;
  return Math.min(startOf(year, target) + day - startOf(year, month), startOf(year, target + 1) - 1) + sign * days;
}

/** Easter Sunday in the Gregorian calendar: the Sunday after the church's full moon of spring. */
export function easter(year: number): Day {
  const [golden, century] = [year % 19, Math.floor(year / 100)];
  const age = (19 * golden + 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)) % 30;
  const moon = startOf(year, 3) + 20 + age - (age === 29 || (age === 28 && golden > 10) ? 1 : 0);
  return weekdayFrom(moon + 1, 6);
}

/** Of something that comes round, its first time from a day on and its last time before. `nth(0)` is near that day. */
export function around(from: Day, nth: (turn: number) => Day): Day[] {
  // 29 February may be eight years off.
  const seek = (step: number): Day => {
    for (let turn = 0; Math.abs(turn) <= 8; turn += step) {
      const day = nth(turn);
      if (step > 0 ? day >= from : day < from) return day;
    }
    return NaN;
  };
  return [seek(1), seek(-1)];
}
