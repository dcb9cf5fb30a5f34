import { filters, toValue, type Context, type Liquid } from 'liquidjs';
import type { Clock } from '../engine/model.js';
import { isZone, wallClock } from '../values/calendar.js';

type Filter = (this: { context: Context }, value: unknown, ...args: unknown[]) => unknown;

const HAS_ZONE = /\d(?:z|\s*(?:utc?|gmt|[ecmp][sd]t)\b.*|:\d\d(?:\.\d+)?\s*[+-]\d\d:?(?:\d\d)?)$/i;
const ISO_WITH_TIME = /^\d{4}-\d\d-\d\dT/;

/** A moment is shown in the user's zone. A day or hour written without a zone is shown as it was written. */
function read(value: unknown, now: number): { time: number; isMoment: boolean } {
  if (value === 'now' || value === 'today') return { time: now, isMoment: true };
  if (value instanceof Date) return { time: Number(value), isMoment: true };
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (typeof value === 'number' || /^\d+$/.test(text)) return { time: Number(text) * 1000, isMoment: true };
  if (HAS_ZONE.test(text)) return { time: Date.parse(text), isMoment: true };
  // Left to itself, Date.parse would take the server's zone.
  return { time: Date.parse(text + (ISO_WITH_TIME.test(text) ? 'Z' : ' UTC')), isMoment: false };
}

type Show = (
  filter: (date: Date, ...args: unknown[]) => unknown,
  time: number,
  offset: number,
  args: unknown[],
) => unknown;

const onTheWall: Show = (filter, time, offset, args) => filter(new Date(time + offset), ...args);
const inUtc: Show = (filter, time) => filter(new Date(time));
const SHOW: Record<string, Show> = {
  date: (filter, time, offset, [format, zone]) => filter(new Date(time), format, zone ?? -offset / 60_000),
  date_to_string: onTheWall,
  date_to_long_string: onTheWall,
  date_to_xmlschema: inUtc,
  date_to_rfc822: inUtc,
};

/** Makes Liquid's date filters follow the bot's clock and zone, and never the server's. */
export function useBotClock(liquid: Liquid, clockOf: (context: Context) => Clock): void {
  for (const [name, show] of Object.entries(SHOW)) {
    const own = filters[name] as Filter;
    liquid.registerFilter(name, function (this: { context: Context }, value: unknown, ...args: unknown[]) {
      const { now, timezone } = clockOf(this.context);
      const { time, isMoment } = read(toValue(value), now);
      if (Number.isNaN(time)) return value;
      // A program may keep a zone of its own kind in `client.timezone`, which must not fail every reply with a date.
      const offset = isMoment && isZone(timezone) ? Number(wallClock(time, timezone)) - time : 0;
      return show(own.bind(this), time, offset, args);
    });
  }
}
