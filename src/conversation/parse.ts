import { z } from 'zod';
import { isRecord } from '../record.js';
import { suggest } from '../text/suggest.js';
import type { Cursor } from './cursor.js';

const WANTED = new Map([
  ['string', 'text'],
  ['array', 'a list'],
  ['object', 'a map of keys'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['boolean', 'true or false'],
]);

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'empty';
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a map' : `a ${typeof value}`;
}

function complaint(issue: z.core.$ZodIssue, value: unknown): string {
  switch (issue.code) {
    case 'invalid_type': {
      const fix = issue.expected === 'string' && typeof value === 'object' && value ? ' Put it in single quotes.' : '';
      return `must be ${WANTED.get(issue.expected) ?? issue.expected}, and is ${describe(value)}.${fix}`;
    }
    case 'too_small':
      return `must be at least ${issue.minimum}.`;
    case 'too_big':
      return `must be at most ${issue.maximum}.`;
    case 'invalid_value':
      return `must be one of ${issue.values.map(String).join(', ')}.`;
    default:
      return issue.message;
  }
}

function keysAt(schema: z.ZodType, path: readonly PropertyKey[]): string[] {
  const inner: unknown = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
  if (!(inner instanceof z.ZodObject)) return [];
  const shape = inner.shape as Record<string, z.ZodType>;
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(shape).filter((key) => !/^(\$schema|response|responseList)$/.test(key));
  const child = shape[String(step)];
  return child ? keysAt(child, rest) : [];
}

export function unknownKey(key: string, known: readonly string[]): string {
  const fix = key.includes(' ')
    ? ' If it is text, put the whole text in single quotes.'
    : suggest(key, known) || ` The keys here are ${known.join(', ')}.`;
  return `unknown key ${JSON.stringify(key)}.${fix}`;
}

function report(schema: z.ZodType, cursor: Cursor, issue: z.core.$ZodIssue): void {
  const at = cursor.to(...issue.path);
  if (issue.code === 'unrecognized_keys') {
    for (const key of issue.keys) at.report(unknownKey(key, keysAt(schema, issue.path)), at.to(key).keyPlace);
    return;
  }
  const key = at.path.findLast((step) => typeof step === 'string');
  const subject = key === undefined ? 'this' : `${key === at.path.at(-1) ? '' : 'an item of '}${JSON.stringify(key)}`;
  at.report(`${subject} ${complaint(issue, at.value)}`);
}

/** Checks a value and reports its mistakes. Of a map it gives the sound keys, so that checking can go on. */
export function parse<Schema extends z.ZodType>(schema: Schema, cursor: Cursor): z.output<Schema> | undefined {
  const result = schema.safeParse(cursor.value);
  if (result.success) return result.data;
  const faulty = new Set<PropertyKey | undefined>();
  for (const issue of result.error.issues) {
    report(schema, cursor, issue);
    if (issue.code === 'unrecognized_keys' && issue.path.length === 0) issue.keys.forEach((key) => faulty.add(key));
    else faulty.add(issue.path[0]);
  }
  if (!isRecord(cursor.value)) return undefined;
  return schema.safeParse(Object.fromEntries(Object.entries(cursor.value).filter(([key]) => !faulty.has(key)))).data;
}
