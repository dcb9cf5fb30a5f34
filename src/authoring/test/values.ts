import { isRecord } from '../../record.js';

/** Gives a scalar a type only if it prints back as it was typed: `42`, `true` and `null`, but not `007` or `1.10`. */
export function typedExactly(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(typedExactly);
  if (isRecord(value)) return typedRecord(value);
  if (value === 'null') return null;
  if (value === 'true' || value === 'false') return value === 'true';
  return Number.isFinite(Number(value)) && String(Number(value)) === value ? Number(value) : value;
}

export function typedRecord(record: unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record ?? {}).map(([name, item]) => [name, typedExactly(item)]));
}

export function own(record: Readonly<Record<string, unknown>>, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Whether a JSON value is what was written. Scalars are compared as text, and empty stands for unset. */
export function looselyEqual(written: unknown, actual: unknown): boolean {
  if (actual === undefined || actual === null) return written === undefined || written === null || written === 'null';
  if (Array.isArray(written)) {
    const sameLength = Array.isArray(actual) && actual.length === written.length;
    return sameLength && written.every((item, index) => looselyEqual(item, actual[index]));
  }
  if (isRecord(written)) {
    if (!isRecord(actual)) return false;
    return Object.keys({ ...written, ...actual }).every((name) => looselyEqual(own(written, name), own(actual, name)));
  }
  return typeof actual !== 'object' && written === (typeof actual === 'string' ? actual : JSON.stringify(actual));
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[-+]\d\d:?\d\d)?)?$/i;

/** Milliseconds since 1970, or NaN. No zone means UTC, so that a test runs alike everywhere. */
export function timeOf(value: unknown): number {
  const [, day, time = '00:00', zone = 'Z'] = ISO_TIME.exec(typeof value === 'string' ? value : '') ?? [];
  // Date.parse takes 30 February for a day in March.
  if (day === undefined || new Date(day).toJSON()?.slice(0, 10) !== day) return NaN;
  return Date.parse(`${day}T${time}${zone}`);
}
