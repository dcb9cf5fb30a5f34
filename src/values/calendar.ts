import { ReparteeError } from '../errors.js';

const OFFSET = /^(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i;
const ZONES_KEPT = 500;
const formats = new Map<string, Intl.DateTimeFormat>();

function unknownZone(zone: unknown): ReparteeError {
  const shown =
    typeof zone === 'string' ? JSON.stringify(zone.slice(0, 80)) : typeof zone === 'number' ? zone : typeof zone;
  const fix = 'Use an IANA name such as "Europe/Oslo", or an offset such as "+02:00".';
  return new ReparteeError('ERR_ARGUMENT', `client.timezone ${shown} is not a time zone. ${fix}`);
}

function formatFor(timeZone: string): Intl.DateTimeFormat {
  try {
    const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    if (formats.size >= ZONES_KEPT) formats.clear();
    formats.set(timeZone, format);
    return format;
  } catch {
    throw unknownZone(timeZone);
  }
}

function offsetMinutes(instant: number, zone: unknown): number {
  if (zone === undefined || zone === null) return 0;
  if (typeof zone !== 'string') throw unknownZone(zone);
  const offset = OFFSET.exec(zone) ?? /GMT([+-])(\d\d):(\d\d)/.exec(formatFor(zone).format(instant));
  const [, sign, hours = 0, minutes = 0] = offset ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** A date whose UTC fields are what a clock in `zone` shows at `instant`. */
export function wallClock(instant: number, zone: unknown): Date {
  return new Date(instant + offsetMinutes(instant, zone) * 60_000);
}

/** `YYYY-MM-DD`, or nothing if there is no such day. Months count from 1. */
export function isoDay(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCDate() === day && year >= 1000 && year < 9999 ? date.toISOString().slice(0, 10) : undefined;
}
