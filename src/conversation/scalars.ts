import { z } from 'zod';
import { isRecord } from '../record.js';

/*
 * The building blocks of the schema. Files give every scalar as the text that was typed, and code gives real numbers
 * and booleans, so each block takes both. `shape` tells the JSON Schema generator what a block looks like as written.
 */

export const text = z
  .preprocess((value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value), z.string())
  .meta({ shape: 'text' });

export const filledText = text.refine((value) => value.trim() !== '', 'is empty. Write some text, or remove it.');

const FLAGS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

export const flag = z.preprocess(
  (value) => (typeof value === 'string' ? (FLAGS.get(value.toLowerCase()) ?? value) : value),
  z.boolean(),
);

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function numeric(schema: z.ZodNumber): z.ZodType<number> {
  return z.preprocess((value) => (typeof value === 'string' && NUMBER.test(value) ? Number(value) : value), schema);
}

const UNITS = new Map(Object.entries({ ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 }));
const DURATION_PART =
  /(\d+(?:\.\d+)?)\s*(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?)\s*/gy;

function milliseconds(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  const parts = [...value.trim().toLowerCase().matchAll(DURATION_PART)];
  if (parts.reduce((length, [part]) => length + part.length, 0) !== value.trim().length) return NaN;
  const unit = (name = ''): number => UNITS.get(name) ?? UNITS.get(name.charAt(0)) ?? NaN;
  return parts.reduce((sum, [, amount, name]) => sum + Number(amount) * unit(name), 0);
}

export const duration = z
  .custom<string | number>((value) => milliseconds(value) > 0, 'must be a length of time such as 45s, 30m, 24h or 7d.')
  .transform(milliseconds)
  .meta({ shape: 'duration' });

export function many<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  const asList = (value: unknown): unknown => (Array.isArray(value) ? value : value === null ? [] : [value]);
  return z.preprocess(asList, z.array(item)).meta({ shape: 'many' });
}

/** A part that is checked on its own, against the schema called `of`, so that one mistake does not hide the next. */
export function part(of: string): z.ZodType<unknown> {
  return z.unknown().meta({ shape: 'part', of });
}

/** Parts under names that the author chooses. Not `z.record`, which drops the key `__proto__`. */
export function table(of: string): z.ZodType<unknown> {
  return z
    .custom((value) => value === null || isRecord(value), 'must be a map of names, as in `name: value`.')
    .meta({ shape: 'table', of });
}

/** Gives a file's scalars their types, for values whose schema belongs to someone else. */
export function typed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(typed);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, typed(item)]));
  if (value === 'true' || value === 'false') return value === 'true';
  return typeof value === 'string' && NUMBER.test(value) && !/^[-+]?0\d/.test(value) ? Number(value) : value;
}
