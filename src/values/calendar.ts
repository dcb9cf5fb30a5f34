import { remember } from '../bounded-map.js';
import { ReparteeError } from '../errors.js';

export const MINUTE = 60_000;
export const DAY = 86_400_000;

const OFFSET = /^(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i;
const ZONES_KEPT = 500;
const DAYS_KEPT = 64;

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
type Zone = (instant: number) => number;
const UTC: Zone = () => 0;

function unknownZone(zone: unknown): ReparteeError {
  const shown =
    typeof zone === 'string' ? JSON.stringify(zone.slice(0, 80)) : typeof zone === 'number' ? zone : typeof zone;
  const fix = 'Use an IANA name such as "Europe/Oslo", or an offset such as "+02:00".';
  return new ReparteeError('ERR_ARGUMENT', `client.timezone ${shown} is not a time zone. ${fix}`);
}

function offsetOf([, sign, hours = '0', minutes = '0']: readonly (string | undefined)[]): number {
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
}

function namedZone(timeZone: string): Zone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw unknownZone(timeZone);
  }
  const exact: Zone = (instant) => offsetOf(/GMT([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? []);
  // Intl is slow. No zone changes its clocks and back within a day, so a day that ends as it began has one offset.
  const steadyOffset = remember(DAYS_KEPT, (day: number) => {
    const offset = exact(day);
    return offset === exact(day + DAY - 1) ? offset : undefined;
  });
  return (instant) => steadyOffset(Math.floor(instant / DAY) * DAY) ?? exact(instant);
}

const zoneNamed = remember(ZONES_KEPT, (name: string): Zone => {
  const fixed = OFFSET.exec(name);
  return fixed ? () => offsetOf(fixed) : namedZone(name);
});

function zoneOf(name: unknown): Zone {
  if (name === undefined || name === null || name === 'UTC') return UTC;
  if (typeof name !== 'string') throw unknownZone(name);
  return zoneNamed(name);
}

export function isZone(name: unknown): boolean {
  try {
    return !!zoneOf(name);
  } catch {
    return false;
  }
}

/** A date whose UTC fields are what a clock in `zone` shows at `instant`. */
export function wallClock(instant: number, zone: unknown): Date {
  return new Date(instant + zoneOf(zone)(instant));
}

/** When a clock in `zone` shows the UTC fields of `wall`: never if a change of the clocks skips it, twice if one repeats it. */
export function instantsAt(wall: number, zone: unknown): number[] {
  const offsetAt = zoneOf(zone);
  const offsets = new Set([offsetAt(wall - DAY), offsetAt(wall + DAY)]);
  return [...offsets].map((offset) => wall - offset).filter((instant) => instant + offsetAt(instant) === wall);
}
