import * as v from 'valibot';
import { isRecord } from '../record.js';
import { milliseconds } from '../text/duration.js';

/*
 * The building blocks of the schema. Files give every scalar as the text that was typed, and code gives real numbers
 * and booleans, so each block takes both. Its `shape` says what a block looks like as written.
 */

export type Block<Value> = v.GenericSchema<unknown, Value>;

/** A block that converts what was written, then checks it. */
function block<Input, Value>(
  shape: string,
  convert: (value: unknown) => unknown,
  schema: v.GenericSchema<Input, Value>,
): Block<Value> {
  return v.pipe(v.unknown(), v.metadata({ shape }), v.transform(convert), schema as Block<Value>);
}

/** A block that takes what passes `test`. */
export function checked<Value>(shape: string, test: (value: unknown) => boolean, complaint: string): Block<Value> {
  return v.pipe(v.custom<Value>(test, complaint), v.metadata({ shape }));
}

/** A key that may be left out. */
export function key<Value>(schema: Block<Value>, description: string): v.OptionalSchema<Block<Value>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

export const text = block(
  'text',
  (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
  v.string(),
);

export const filledText: Block<string> = v.pipe(
  text,
  v.check((value) => value.trim() !== '', 'is empty. Write some text, or remove it.'),
);

const FLAGS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

export function flagOf(value: unknown): boolean | undefined {
  return typeof value === 'boolean' ? value : typeof value === 'string' ? FLAGS.get(value.toLowerCase()) : undefined;
}

export const flag = block('flag', (value) => flagOf(value) ?? value, v.boolean());

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const toNumber = (value: unknown): unknown => (typeof value === 'string' && NUMBER.test(value) ? Number(value) : value);

export const number = block('number', toNumber, v.number());

export const fraction = block('number', toNumber, v.pipe(v.number(), v.minValue(0), v.maxValue(1)));

export function count(least: number): Block<number> {
  return block('number', toNumber, v.pipe(v.number(), v.integer('must be a whole number.'), v.minValue(least)));
}

export const duration: Block<number> = v.pipe(
  checked('duration', (value) => milliseconds(value) > 0, 'must be a length of time such as 45s, 30m, 24h or 7d.'),
  v.transform(milliseconds),
);

export function many<Item>(item: Block<Item>): Block<Item[]> {
  const asList = (value: unknown): unknown => (Array.isArray(value) ? value : value === null ? [] : [value]);
  return block('many', asList, v.array(item));
}

/** A part that is checked on its own, against the schema called `of`, so that one mistake does not hide the next. */
export function part(of: string): Block<unknown> {
  return v.pipe(v.unknown(), v.metadata({ shape: 'part', of }));
}

/** Parts under names that the author chooses. Not `v.record`, which drops keys such as `constructor`. */
export function table(of: string): Block<unknown> {
  const isTable = (value: unknown): boolean => value === null || isRecord(value);
  return v.pipe(checked('table', isTable, 'must be a map of names, as in `name: value`.'), v.metadata({ of }));
}

/** Gives a file's scalars their types, for values whose schema belongs to someone else. */
export function typed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(typed);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, typed(item)]));
  if (value === 'true' || value === 'false') return value === 'true';
  return typeof value === 'string' && NUMBER.test(value) && !/^[-+]?0\d/.test(value) ? Number(value) : value;
}
